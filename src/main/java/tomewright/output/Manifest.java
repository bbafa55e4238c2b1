package tomewright.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The record, inside an output folder, of the files that Tomewright wrote there: a heading, then a path a line. It is
 * locked while open, so two builds take turns.
 */
final class Manifest implements Closeable {
    static final String NAME = ".tomewright-manifest";
    private static final String HEADING = "tomewright-manifest 1";

    private final FileChannel file;
    private final Set<String> paths;

    private Manifest(FileChannel file, Set<String> paths) {
        this.file = file;
        this.paths = paths;
    }

    static Manifest open(Path folder) throws IOException {
        FileChannel file = FileChannel.open(
                folder.resolve(NAME),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        try {
            file.lock();
            String text = new String(Channels.newInputStream(file).readAllBytes(), StandardCharsets.UTF_8);
            return new Manifest(
                    file,
                    text.lines()
                            .skip(1)
                            .filter(line -> !line.isEmpty())
                            .map(Manifest::decode)
                            .collect(Collectors.toSet()));
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** What earlier builds wrote. */
    Set<String> paths() {
        return paths;
    }

    /** Adds paths before their files appear, so that the next build knows them even if this one is killed. */
    void announce(Collection<String> coming) throws IOException {
        List<String> added =
                coming.stream().filter(path -> !paths.contains(path)).toList();
        if (!added.isEmpty()) {
            write(file.size(), (file.size() == 0 ? HEADING : "") + "\n" + lines(added));
        }
    }

    void replace(Set<String> current) throws IOException {
        String text = HEADING + "\n" + lines(current.stream().sorted().toList());
        if (!current.equals(paths) || file.size() != text.getBytes(StandardCharsets.UTF_8).length) {
            file.truncate(write(0, text));
        }
    }

    /** Gives the offset after the text. */
    private long write(long offset, String text) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
            file.write(bytes, offset + bytes.position());
        }
        return offset + bytes.limit();
    }

    private static String lines(Collection<String> paths) {
        return paths.stream()
                .map(path -> path.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D") + "\n")
                .collect(Collectors.joining());
    }

    private static String decode(String line) {
        return line.replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
