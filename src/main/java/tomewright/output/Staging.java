package tomewright.output;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tomewright.problem.Fault;

/** Holds a build's new and changed files in a hidden folder of the output, until all of them have been made. */
final class Staging implements Destination {
    private static final String NAME = ".tomewright-staging";

    private static final Set<OpenOption> NEW_FILE =
            Set.of(StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);

    private final Path output;
    private final Path root;
    private final Set<String> previous;

    private final Set<Path> folders = ConcurrentHashMap.newKeySet();

    /** Clears away what a killed build left. */
    Staging(Path output, Set<String> previous) throws IOException {
        this.output = output;
        this.root = output.resolve(NAME);
        this.previous = previous;
        discard();
        folders.add(Files.createDirectory(root));
    }

    @Override
    public void put(String path, byte[] content) throws IOException {
        if (!(isOurs(path) && holds(output.resolve(path), content))) {
            write(place(path), ByteBuffer.wrap(content));
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** In one call to the system, where {@link Files#write} makes one for each 8 KB. */
    private static void write(Path file, ByteBuffer content) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file, NEW_FILE)) {
            while (content.hasRemaining()) {
                channel.write(content);
            }
        }
    }

    /** The copy gets a new file's permissions, not the original's. */
    @Override
    public void copy(String path, Path original) throws IOException {
        if (!(isOurs(path) && Files.mismatch(original, output.resolve(path)) < 0)) {
            try (InputStream in = Files.newInputStream(original)) {
                Files.copy(in, place(path));
            }
        }
    }

    /** Finds what would stop {@link #commit} halfway, or have it destroy something, while the output is untouched. */
    void verify() throws IOException {
        verify(root, output);
    }

    private void verify(Path from, Path into) throws IOException {
        for (Path child : OutputFolder.children(from)) {
            Path target = into.resolve(child.getFileName().toString());
            boolean folder = Files.isDirectory(child);
            if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                continue;
            }
            if (folder != Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS) && !goesWhenStale(target)) {
                throw new Fault("will not replace " + target + ", which Tomewright did not write, with a "
                        + (folder ? "folder" : "file") + " of the site. Move it away.");
            }
            if (folder) {
                verify(child, target);
            }
        }
    }

    /** Whether this is a file of an earlier build, or a folder of nothing else. */
    private boolean goesWhenStale(Path path) throws IOException {
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return isOurs(output.relativize(path).toString().replace(File.separatorChar, '/'));
        }
        List<Path> children = OutputFolder.children(path);
        for (Path child : children) {
            if (!goesWhenStale(child)) {
                return false;
            }
        }
        return !children.isEmpty();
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
