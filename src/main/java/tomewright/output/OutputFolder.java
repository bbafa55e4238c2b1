package tomewright.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.problem.Fault;
import tomewright.problem.Problems;

/**
 * A folder that holds a built site. Writing to it changes only what differs, removes only files that an earlier build
 * wrote, and touches nothing until every file has been made.
 */
public final class OutputFolder {
    /** A folder with only these and hidden files is one that was prepared for publishing. */
    private static final Set<String> HOSTING_FILES = Set.of("CNAME", "lost+found");

    private final Path folder;

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Refuses a folder where writing could harm the project or someone else's files. */
    public static OutputFolder at(Path given, Path project) {
        try {
            Path folder = real(given);
            Path root = real(project);
            if (root.startsWith(folder)) {
                throw refusal(given, "it holds the project itself");
            }
            if (isAmongSources(folder, root)) {
                throw refusal(given, "it is among the project's sources");
            }
            if (Files.exists(folder) && (!Files.isDirectory(folder) || (!isOutput(folder) && !isVacant(folder)))) {
                throw refusal(given, "it holds files that Tomewright did not write");
            }
            return new OutputFolder(folder);
        } catch (IOException e) {
            throw new Fault("cannot write to " + given, e);
        }
    }

    static boolean isAmongSources(Path path, Path project) {
        return path.startsWith(project)
                && Set.of("content", "site", "themes")
                        .contains(Names.identifier(
                                project.relativize(path).getName(0).toString()));
    }

    /** Whether a folder is this one, or one that some other build wrote. */
    public boolean isThisOrAnother(Path path) {
        return path.equals(folder) || isOutput(path);
    }

    /**
     * Writes a site if it is still wanted once all its files are made, since making them can find more problems.
     * Calls {@code step} after each of its parts. If a part fails, the folder stays as it was.
     *
     * @return whether it was written
     */
    public boolean write(Output output, Problems problems, Runnable step, BooleanSupplier wanted) {
        boolean existed = Files.exists(folder);
        boolean wasOutput = isOutput(folder);
        try {
            Files.createDirectories(folder);
            try (Manifest manifest = Manifest.open(folder)) {
                var staging = new Staging(folder, manifest.paths());
                try {
                    Set<String> paths = new Rendering(output, staging, problems).run(step);
                    staging.verify();
                    if (!wanted.getAsBoolean()) {
                        return false;
                    }
                    manifest.announce(paths);
                    removeStale(manifest.paths(), paths);
                    staging.commit();
                    manifest.replace(paths);
                    return true;
                } finally {
                    staging.discard();
                }
            } finally {
                undoCreation(wasOutput, existed);
            }
        } catch (IOException e) {
            throw new Fault("cannot write to " + folder, e);
        }
    }

    /** A first build that published nothing leaves no trace. */
    private void undoCreation(boolean wasOutput, boolean existed) throws IOException {
        if (!wasOutput && isOutput(folder) && Files.size(folder.resolve(Manifest.NAME)) == 0) {
            Files.delete(folder.resolve(Manifest.NAME));
            if (!existed) {
                Files.delete(folder);
            }
        }
    }

    /** A manifest could name any path, so only files that really are inside the folder go. */
    private void removeStale(Set<String> previous, Set<String> current) throws IOException {
        for (String path : previous) {
            Path file = current.contains(path) || path.contains("\0")
                    ? folder
                    : folder.resolve(path).normalize();
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && file.toRealPath().startsWith(folder)) {
                Files.delete(file);
                removeIfEmpty(requireNonNull(file.getParent()));
            }
        }
    }

    private void removeIfEmpty(Path directory) throws IOException {
        if (!directory.equals(folder) && Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Files.delete(directory);
            } catch (DirectoryNotEmptyException stillInUse) {
                return;
            }
            removeIfEmpty(requireNonNull(directory.getParent()));
        }
    }

    /** Whether some build wrote a folder. */
    public static boolean isOutput(Path path) {
        return Files.isRegularFile(path.resolve(Manifest.NAME));
    }

    private static boolean isVacant(Path folder) throws IOException {
        return children(folder).stream()
                .map(child -> child.getFileName().toString())
                .allMatch(name -> name.startsWith(".") || HOSTING_FILES.contains(name));
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    /** The path without links, as far as it exists. */
    static Path real(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return Files.exists(absolute) || parent == null
                ? absolute.toRealPath()
                : real(parent).resolve(absolute.getFileName()).normalize();
    }

    private static Fault refusal(Path folder, String reason) {
        return new Fault(
                "will not write to " + folder + ", because " + reason + ". Name an empty or a new folder with --out.");
    }
}
