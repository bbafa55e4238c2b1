package tomewright.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import tomewright.model.Manuscript;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.project.Resource;

/** What files gave when they were last read, with their problems. It holds for as long as their inputs are the same. */
public final class ReadCache {
    private record Read(List<Resource> inputs, Manuscript manuscript, List<Problem> problems) {}

    private final Map<String, Read> byPath = new ConcurrentHashMap<>();
    private List<Resource> definitions = List.of();

    /** Drops what depends on some files. Their times may not show a change that came quickly after another. */
    public void forget(Set<Path> files) {
        Predicate<Resource> changed = input -> input instanceof Resource.OnDisk onDisk && files.contains(onDisk.file());
        boolean all = definitions.stream().anyMatch(changed);
        byPath.values().removeIf(read -> all || read.inputs().stream().anyMatch(changed));
    }

    /** Keeps only what still applies to a project. */
    void adopt(Project project) {
        if (!definitions.equals(project.definitions())) {
            byPath.clear();
            definitions = project.definitions();
        }
        if (byPath.size() > project.content().size()) {
            byPath.keySet().retainAll(project.content().keySet());
        }
    }

    Manuscript get(String path, List<Resource> inputs, Problems problems, Function<Problems, Manuscript> reader) {
        Read read = byPath.get(path);
        if (read == null || !read.inputs().equals(inputs)) {
            var own = new Problems();
            read = new Read(inputs, reader.apply(own), own.toList());
            byPath.put(path, read);
        }
        read.problems().forEach(problems::add);
        return read.manuscript();
    }
}
