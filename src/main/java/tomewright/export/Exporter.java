package tomewright.export;

import java.io.IOException;
import java.nio.file.Path;
import tomewright.output.Output;
import tomewright.project.Resource;

/** Writes a volume for another tool. The same volume gives the same bytes. */
public sealed interface Exporter {
    /** One whose export is a single file. */
    non-sealed interface ToFile extends Exporter {
        byte[] write(Volume volume);

        /** Whether a file is an earlier export, and so may be replaced. */
        boolean wrote(Path file) throws IOException;
    }

    /** One whose export is a folder. */
    non-sealed interface ToFolder extends Exporter {
        /** Hands over each file. The name is that of the folder itself. */
        void write(Volume volume, String name, Folder folder);
    }

    /** Takes files by their paths. */
    interface Folder extends Output.Sink {
        void copy(String path, Resource file);
    }
}
