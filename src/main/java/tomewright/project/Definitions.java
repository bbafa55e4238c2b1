package tomewright.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;

/** Parses the files that define a project, and remembers them: when one changes, everything is read again. */
final class Definitions {
    private final Problems problems;
    private final Map<String, Resource> files = new LinkedHashMap<>();

    Definitions(Problems problems) {
        this.problems = problems;
    }

    /** Empty if the file is faulty, which is reported. */
    <T> Optional<T> parse(Resource file, Function<Excerpt, T> parser) {
        files.put(file.path(), file);
        try {
            return Optional.of(parser.apply(file.text(problems)));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Optional.empty();
        }
    }

    List<Resource> files() {
        return List.copyOf(files.values());
    }
}
