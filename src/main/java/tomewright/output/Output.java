package tomewright.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import tomewright.problem.Fault;
import tomewright.problem.Problems;
import tomewright.project.Resource;

/**
 * The files of a site. Those that are generated are made only when they are written or asked for.
 *
 * @param parts independent of each other; the longest should come first, so that it does not run alone at the end
 * @param overriding files to copy, which replace generated ones of the same path
 * @param yielding files to copy, unless a generated one has the path
 */
public record Output(
        List<Part> parts, Map<String, Resource> overriding, Map<String, Resource> yielding, Summary summary) {
    /** Some files that are made together. The path of each begins with one of the prefixes. */
    public record Part(List<String> prefixes, Consumer<Sink> maker) {
        public static Part of(String prefix, Consumer<Sink> maker) {
            return new Part(List.of(prefix), maker);
        }

        /** The same files in a folder, which is empty or ends with a slash. */
        public Part below(String folder) {
            return folder.isEmpty()
                    ? this
                    : new Part(
                            prefixes.stream().map(prefix -> folder + prefix).toList(),
                            sink -> maker.accept((path, content) -> sink.put(folder + path, content)));
        }

        boolean mayMake(String path) {
            return prefixes.stream().anyMatch(path::startsWith);
        }
    }

    /** The files that tell of all the others. Their maker is given those in the order of their paths. */
    public record Summary(Set<String> paths, BiConsumer<List<Written>, Sink> maker) {
        public static final Summary NONE = new Summary(Set.of(), (files, sink) -> {});
    }

    /** A file of the site, with a checksum of its content. */
    public record Written(String path, long size, long checksum) {}

    /** Takes files by their paths in the site. Parts may call it from several threads. */
    public interface Sink {
        void put(String path, byte[] content);

        default void put(String path, String text) {
            put(path, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Makes every file and hands the generated ones to a sink, to find the problems that only making them can show. */
    public void rehearse(Problems problems, Sink sink) {
        var nowhere = new Destination() {
            @Override
            public void put(String path, byte[] content) {
                sink.put(path, content);
            }

            @Override
            public void copy(String path, Path original) {}
        };
        try {
            new Rendering(this, nowhere, problems).run(() -> {});
        } catch (IOException e) {
            throw new Fault("cannot read a file of the project", e);
        }
    }
}
