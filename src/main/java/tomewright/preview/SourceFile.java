package tomewright.preview;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.build.Workspace;
import tomewright.model.Names;
import tomewright.output.Digests;
import tomewright.output.OutputFolder;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.TextFiles;

/** A source file in a project's content, which is all that the editor can reach. It need not exist yet. */
record SourceFile(String path, Path location) {
    private static final Pattern UNSAFE = Pattern.compile("(?s)(?:.*/)?\\..*|.*[\\\\:\\p{Cc}].*|/.*|.*//.*");

    static SourceFile at(Path root, String contentPrefix, String path) throws IOException {
        if (path.startsWith(contentPrefix)
                && Workspace.isSource(path)
                && !UNSAFE.matcher(path).matches()) {
            Path content = root.resolve(contentPrefix).toRealPath();
            Path location = withoutLinks(root.resolve(path));
            if (content.startsWith(root)
                    && location.startsWith(content)
                    && Workspace.isSource(location.toString())
                    && isContent(content, location, contentPrefix.isEmpty())) {
                return new SourceFile(path, location);
            }
        }
        throw new Refusal(Refusal.FORBIDDEN, "The editor reaches only source files in the project's content.");
    }

    /** A link may lead into a hidden folder, and a bare project has its settings, themes and output among its content. */
    private static boolean isContent(Path content, Path file, boolean bare) {
        Path inside = content.relativize(file);
        Path folder = content;
        for (Path name : inside) {
            folder = folder.resolve(name);
            if (name.toString().startsWith(".") || OutputFolder.isOutput(folder)) {
                return false;
            }
        }
        return !Files.isDirectory(file)
                && !(bare
                        && List.of("site", "themes")
                                .contains(Names.identifier(inside.getName(0).toString())));
    }

    private static Path withoutLinks(Path path) throws IOException {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                ? path.toRealPath()
                : withoutLinks(requireNonNull(path.getParent())).resolve(path.getFileName());
    }

    Editor.Opened read() throws IOException {
        byte[] bytes = bytes();
        if (bytes == null) {
            return new Editor.Opened("", "");
        }
        // Text in an unknown encoding would be saved back garbled.
        var problems = new Problems();
        try {
            String text = TextFiles.decode(bytes, path, problems).text();
            if (!problems.hasErrors()) {
                return new Editor.Opened(text, Digests.of(bytes));
            }
        } catch (Rejection notText) {
            problems.add(notText.problem());
        }
        throw new Refusal(
                Refusal.BAD_REQUEST,
                "The editor cannot open it: " + problems.toList().get(0).message() + ".");
    }

    /** Replaces the file in one step, if it is still as it was at a revision. It keeps its line ends and its byte-order mark. */
    Editor.Opened write(String text, String revision) throws IOException {
        byte[] old = bytes();
        if (!revision.equals(old == null ? "" : Digests.of(old))) {
            throw new Refusal(
                    Refusal.CONFLICT, "This file has changed on disk since it was opened, so nothing was saved.");
        }
        byte[] bytes = TextFiles.encodeLike(old == null ? new byte[0] : old, text);
        Path folder = Files.createDirectories(requireNonNull(location.getParent()));
        Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            if (old != null && Files.getFileAttributeView(location, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(location));
            }
            Files.move(draft, location, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        return new Editor.Opened(text, Digests.of(bytes));
    }

    private byte @Nullable [] bytes() throws IOException {
        if (!Files.exists(location)) {
            return null;
        }
        if (Files.size(location) > Exchange.BODY_MEGABYTES * 1024L * 1024L) {
            throw new Refusal(Refusal.TOO_LARGE, "This file is too large for the editor. Use a text editor for it.");
        }
        return Files.readAllBytes(location);
    }
}
