package tomewright.preview;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.build.Workspace;
import tomewright.link.Compendium;
import tomewright.output.MemorySite;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Languages;
import tomewright.project.Project;

/** The site as it was at one moment. Open tabs reload when the generation changes. */
final class Snapshot {
    private final String generation;
    private final Workspace.State state;
    private final @Nullable MemorySite files;
    private final Problems problems = new Problems();

    Snapshot(String generation, Workspace.State state) {
        this.generation = generation;
        this.state = state;
        this.files = state.edition().output().map(MemorySite::new).orElse(null);
        state.problems().forEach(problems::add);
    }

    String generation() {
        return generation;
    }

    Project project() {
        return state.edition().compendium().project();
    }

    /** Those of reading and linking, and those that the pages asked for so far have shown. */
    List<Problem> problems() {
        return problems.toList();
    }

    /** The content at a path, if there is any. Throws a {@link Rejection} if a fault keeps it from being made. */
    Optional<InputStream> open(String path) throws IOException {
        if (files == null) {
            throw new Rejection(Position.of(path), "a template is faulty", null);
        }
        try {
            return files.open(path);
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            throw rejection;
        }
    }

    /** The file that the page at an address was written in. */
    Optional<String> sourceOf(String address) {
        return state.edition().compendia().stream()
                .flatMap(Written::in)
                .filter(each -> each.address().equals(address))
                .map(Written::path)
                .findFirst();
    }

    /** A page or an entry, by its address and its file. */
    record Written(String address, String path) {
        static Stream<Written> in(Compendium compendium) {
            Languages languages = compendium.project().languages();
            String folder = languages.folder(languages.tag());
            return Stream.concat(
                    compendium.pages().stream()
                            .map(page -> new Written(
                                    folder + page.address(), page.position().path())),
                    compendium.entries().stream()
                            .map(entry -> new Written(
                                    folder + entry.url(), entry.position().path())));
        }
    }
}
