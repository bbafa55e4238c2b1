package tomewright.build;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.output.OutputFolder;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.read.Sources;

/** A project that is built again and again in memory, reading only what has changed. */
public final class Workspace {
    /** One state of the project, with all its problems. Entries with errors are left out of it, as by {@code --keep-going}. */
    public record State(Edition edition, List<Problem> problems) {}

    private final Path folder;
    private final Caches caches = new Caches();
    private @Nullable Project project;
    private List<Problem> listingProblems = List.of();

    /** The folder is a real path. */
    public Workspace(Path folder) {
        this.folder = folder;
    }

    /** Whether a file of this name is a source. */
    public static boolean isSource(String path) {
        return Sources.isSource(path);
    }

    /** The project as it is on disk now; empty if no file differs and none of those that were touched belongs to it. */
    public synchronized Optional<State> refresh(Set<Path> touched) {
        var problems = new Problems();
        Project now = project == null || touched.isEmpty()
                ? null
                : project.withChanged(folder, touched).orElse(null);
        if (now == null) {
            now = Project.open(folder, OutputFolder::isOutput, problems);
        } else {
            listingProblems.forEach(problems::add);
        }
        boolean same = project != null
                && now.hasSameFiles(project)
                && problems.toList().equals(listingProblems);
        if (same
                && now.files()
                        .noneMatch(file -> file instanceof Resource.OnDisk onDisk && touched.contains(onDisk.file()))) {
            return Optional.empty();
        }
        caches.read().forget(touched);
        project = now;
        listingProblems = problems.toList();
        return Optional.of(build(now, problems));
    }

    /** The project as it would be with other text in one file of its content. Nothing is written. */
    public synchronized State suppose(String path, String text) {
        var problems = new Problems();
        listingProblems.forEach(problems::add);
        return build(requireNonNull(project, "not yet read").with(new Resource.Unsaved(path, text)), problems);
    }

    private State build(Project from, Problems problems) {
        return new State(Edition.of(from, caches, problems, Progress.SILENT), problems.toList());
    }
}
