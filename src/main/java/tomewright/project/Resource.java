package tomewright.project;

import java.nio.file.Path;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.raw.TextFiles;

/** A file of the project, or one that is built into Tomewright. */
public sealed interface Resource {
    /** What problems call it: for a project's file its path from the project's folder, with forward slashes. */
    String path();

    /** Its text, or a {@link Rejection} if it has none that can be read. */
    Excerpt text(Problems problems);

    record OnDisk(String path, Path file) implements Resource {
        @Override
        public Excerpt text(Problems problems) {
            return TextFiles.read(file, path, problems);
        }
    }

    record BuiltIn(String name) implements Resource {
        @Override
        public String path() {
            return "(built in)/" + name;
        }

        @Override
        public Excerpt text(Problems problems) {
            return TextFiles.decode(bytes(), path(), problems);
        }

        public byte[] bytes() {
            return Bundle.read(name);
        }
    }
}
