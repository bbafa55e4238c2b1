package tomewright.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tomewright.model.Source;
import tomewright.model.Target;
import tomewright.problem.Fault;
import tomewright.problem.Problems;

/**
 * Files that are to be imported, seen as the content of the project that takes them in.
 *
 * @param project has the receiver's own content too, in a folder apart, so that what comes in can copy it and refer to it
 * @param sources those that the settings of an imported project declare
 * @param base the folder that the files lie in, unless they were never saved
 */
public record Intake(
        Project project, List<Source> sources, @Nullable Path base) {
    private static final String OWN = "(project)/";

    /** One folder is the content, as it would be for a build. Several files or folders lie as they do in their common folder. */
    public static Intake of(Project receiver, List<Path> inputs, Predicate<Path> isOutput, Problems problems) {
        inputs.stream().filter(input -> !Files.exists(input)).findFirst().ifPresent(absent -> {
            throw new Fault("there is no file or folder " + absent);
        });
        Path base = base(
                inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList(), receiver);
        String prefix = shown(base);
        SortedMap<String, Resource> content = new TreeMap<>();
        List<Source> sources = new ArrayList<>();
        for (Path input : inputs) {
            String path = base.relativize(input.toAbsolutePath().normalize())
                    .toString()
                    .replace(File.separatorChar, '/');
            if (Files.isDirectory(input)) {
                var own = new Problems();
                Project opened = Project.open(input, isOutput, own);
                own.toList()
                        .forEach(problem -> problems.add(
                                problem.below(shown(input.toAbsolutePath().normalize()))));
                sources.addAll(opened.settings().sources());
                String folder = path.isEmpty() ? "" : path + "/";
                opened.content()
                        .forEach((name, file) -> content.put(folder + name, renamed(file, prefix + folder + name)));
            } else {
                content.put(path, Resource.OnDisk.at(input, prefix + path));
                defaultsAbove(path)
                        .forEach(name -> neighbour(base, name, prefix).ifPresent(file -> content.put(name, file)));
            }
        }
        Set<Path> incoming = content.values().stream()
                .map(file -> ((Resource.OnDisk) file).file())
                .collect(Collectors.toSet());
        receiver.content().forEach((name, file) -> {
            if (file instanceof Resource.OnDisk onDisk && !incoming.contains(onDisk.file())) {
                content.put(OWN + name, renamed(file, prefix + OWN + name));
            }
        });
        return new Intake(receiver.withContent(prefix, content), List.copyOf(sources), base);
    }

    /** A text alone, as if it were a file of this name. */
    public static Intake ofText(Project receiver, String name, String text) {
        return new Intake(
                receiver.withContent("", new TreeMap<>(Map.of(name, new Resource.Unsaved(name, text)))),
                List.of(),
                null);
    }

    /** With the files at these paths too, as far as they lie in the same folder: a source that comes alone needs its pictures. */
    public Intake with(List<Target.Written> paths) {
        SortedMap<String, Resource> content = new TreeMap<>(project.content());
        for (Target.Written written : paths) {
            String path = pathInContent(written);
            if (base != null && isIncoming(written.position().path()) && !content.containsKey(path)) {
                neighbour(base, path, project.contentPrefix()).ifPresent(file -> content.put(path, file));
            }
        }
        return new Intake(project.withContent(project.contentPrefix(), content), sources, base);
    }

    private String pathInContent(Target.Written written) {
        String from = written.name().startsWith("/") ? "" : project.contentPath(written.position());
        try {
            return Path.of(from.substring(0, from.lastIndexOf('/') + 1)
                            + written.name().replaceFirst("^/+", ""))
                    .normalize()
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (InvalidPathException noFile) {
            return "";
        }
    }

    /** A file below the folder that is not hidden, and that no link leads out of it to. */
    private static Optional<Resource> neighbour(Path base, String path, String prefix) {
        if (path.startsWith(".") || path.contains("/.") || !Files.isRegularFile(base.resolve(path))) {
            return Optional.empty();
        }
        return new Folders(ProjectReader.realPath(base), new Problems())
                .file(path)
                .map(file -> renamed(file, prefix + path));
    }

    private static List<String> defaultsAbove(String path) {
        List<String> paths = new ArrayList<>();
        int end = 0;
        do {
            paths.add(path.substring(0, end) + "_defaults.yaml");
            paths.add(path.substring(0, end) + "_defaults.yml");
            end = path.indexOf('/', end) + 1;
        } while (end > 0);
        return paths;
    }

    /** Whether a path, as problems give it, is of a file that comes in. */
    public boolean isIncoming(String path) {
        return !path.startsWith(project.contentPrefix() + OWN);
    }

    /** A folder that is named like a kind gives its files their kind, and so must be a part of their paths. */
    private static Path base(List<Path> inputs, Project receiver) {
        Path base = inputs.get(0);
        while (base.getParent() != null
                && (!Files.isDirectory(base)
                        || !inputs.stream().allMatch(startsWith(base))
                        || receiver.kinds()
                                .plural(base.getFileName().toString())
                                .isPresent())) {
            base = base.getParent();
        }
        return base;
    }

    private static Predicate<Path> startsWith(Path folder) {
        return path -> path.startsWith(folder);
    }

    /** A folder as the user would name it from where they are. */
    private static String shown(Path folder) {
        Path here = Path.of("").toAbsolutePath();
        String path = (folder.startsWith(here) ? here.relativize(folder) : folder)
                .toString()
                .replace(File.separatorChar, '/');
        return path.isEmpty() || path.endsWith("/") ? path : path + "/";
    }

    private static Resource renamed(Resource file, String path) {
        var onDisk = (Resource.OnDisk) file;
        return new Resource.OnDisk(path, onDisk.file(), onDisk.size(), onDisk.modified(), onDisk.key());
    }
}
