package tomewright.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import tomewright.project.Resource;

/**
 * The files of a site. Those that are generated are made only when they are written.
 *
 * @param parts independent of each other; the longest should come first, so that it does not run alone at the end
 * @param overriding files to copy, which replace generated ones of the same path
 * @param yielding files to copy, unless a generated one has the path
 */
public record Output(
        List<Part> parts, Map<String, Resource> overriding, Map<String, Resource> yielding, Summary summary) {
    /** A file of the site, with a checksum of its content. */
    public record Written(String path, long size, long checksum) {}

    /** Makes the files that tell of all the others, which it is given in the order of their paths. */
    public interface Summary {
        void render(List<Written> files, Sink sink);
    }

    /** Some files that are made together. */
    public interface Part {
        void render(Sink sink);
    }

    /** Takes files by their paths in the site. Parts may call it from several threads. */
    public interface Sink {
        void put(String path, byte[] content);

        default void put(String path, String text) {
            put(path, text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
