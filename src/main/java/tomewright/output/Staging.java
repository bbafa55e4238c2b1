package tomewright.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Holds a build's new and changed files in a hidden folder of the output, until all of them have been made. */
final class Staging {
    private static final String NAME = ".tomewright-staging";

    private final Path output;
    private final Path root;
    private final Set<String> previous;
    private final Set<String> paths = ConcurrentHashMap.newKeySet();
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();

    /** Clears away what a killed build left. */
    Staging(Path output, Set<String> previous) throws IOException {
        this.output = output;
        this.root = output.resolve(NAME);
        this.previous = previous;
        discard();
        folders.add(Files.createDirectory(root));
    }

    /** Every path of the new site, changed or not. */
    Set<String> paths() {
        return paths;
    }

    void put(String path, byte[] content) throws IOException {
        Path existing = output.resolve(path);
        if (paths.add(path)
                && !(isOurs(path)
                        && Files.size(existing) == content.length
                        && Arrays.equals(Files.readAllBytes(existing), content))) {
            Files.write(place(path), content);
        }
    }

    /** The copy gets a new file's permissions, not the original's. */
    void copy(String path, Path original) throws IOException {
        if (paths.add(path) && !(isOurs(path) && Files.mismatch(original, output.resolve(path)) < 0)) {
            try (InputStream in = Files.newInputStream(original)) {
                Files.copy(in, place(path));
            }
        }
    }

    private boolean isOurs(String path) {
        return previous.contains(path) && Files.isRegularFile(output.resolve(path), LinkOption.NOFOLLOW_LINKS);
    }

    private Path place(String path) throws IOException {
        Path file = root.resolve(path);
        makeFolder(requireNonNull(file.getParent()));
        return file;
    }

    private void makeFolder(Path folder) throws IOException {
        if (!folders.contains(folder)) {
            makeFolder(requireNonNull(folder.getParent()));
            try {
                Files.createDirectory(folder);
            } catch (FileAlreadyExistsException madeByAnotherThread) {
                Files.createDirectories(folder);
            }
            folders.add(folder);
        }
    }

    /** Moves everything into the output. A folder that is new there moves in one step. */
    void commit() throws IOException {
        merge(root, output);
    }

    private static void merge(Path from, Path into) throws IOException {
        for (Path child : OutputFolder.children(from)) {
            Path target = into.resolve(child.getFileName().toString());
            if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(child)) {
                merge(child, target);
            } else {
                Files.move(
                        child,
                        target,
                        Files.isDirectory(child)
                                ? StandardCopyOption.REPLACE_EXISTING
                                : StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.delete(from);
    }

    void discard() throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
