package tomewright.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;
import tomewright.problem.Fault;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.raw.TextFiles;

/** A file of the project, or one that is built into Tomewright. Two that are equal have the same content. */
public sealed interface Resource {
    /** What problems call it: for a project's file its path from the project's folder, with forward slashes. */
    String path();

    InputStream open() throws IOException;

    /** Its text, or a {@link Rejection} if it has none that can be read. */
    Excerpt text(Problems problems);

    /** A file as it was when it was listed. The key tells it from another that was moved into its place. */
    record OnDisk(
            String path,
            Path file,
            long size,
            FileTime modified,
            @Nullable Object key) implements Resource {
        OnDisk(String path, Path file, BasicFileAttributes attributes) {
            this(path, file, attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
        }

        /** A file from anywhere, which problems call by a path. */
        static OnDisk at(Path file, String path) {
            try {
                return new OnDisk(path, file.toRealPath(), Files.readAttributes(file, BasicFileAttributes.class));
            } catch (IOException e) {
                throw new Fault("cannot read " + file, e);
            }
        }

        /** The file as it is now, if it is still a plain file. */
        Optional<Resource> now() {
            try {
                var attributes = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                return attributes.isRegularFile() ? Optional.of(new OnDisk(path, file, attributes)) : Optional.empty();
            } catch (IOException gone) {
                return Optional.empty();
            }
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }

        @Override
        public Excerpt text(Problems problems) {
            return TextFiles.read(file, path, problems);
        }
    }

    record BuiltIn(String name) implements Resource {
        @Override
        public String path() {
            return Position.BUILT_IN + name;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(Bundle.read(name));
        }

        @Override
        public Excerpt text(Problems problems) {
            return TextFiles.decode(Bundle.read(name), path(), problems);
        }
    }

    /** What a file would hold if an editor's text were saved. */
    record Unsaved(String path, String content) implements Resource {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public Excerpt text(Problems problems) {
            return TextFiles.decode(content.getBytes(StandardCharsets.UTF_8), path, problems);
        }
    }
}
