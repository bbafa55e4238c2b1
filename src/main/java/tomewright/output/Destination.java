package tomewright.output;

import java.io.IOException;
import java.nio.file.Path;

/** Where the files of a site go as they are made. No path comes twice. */
interface Destination {
    void put(String path, byte[] content) throws IOException;

    void copy(String path, Path original) throws IOException;
}
