package tomewright.output;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Problems;
import tomewright.project.Resource;

/** A site that is not written anywhere. Each file is made when it is asked for, just as a build would make it. */
public final class MemorySite {
    private final Output output;

    /** A part that makes many files, as the search index does, is worth making only once. */
    private static final int WORTH_KEEPING = 3;

    private final Map<Output.Part, Map<String, byte[]>> kept = new ConcurrentHashMap<>();

    public MemorySite(Output output) {
        this.output = output;
    }

    /** The content at a path, if the site has a file there. Throws a {@link Rejection} if a template is faulty. */
    public Optional<InputStream> open(String path) throws IOException {
        Resource copied = output.overriding().get(path);
        byte[] made = copied == null ? make(path) : null;
        if (made != null) {
            return Optional.of(new ByteArrayInputStream(made));
        }
        copied = copied == null ? output.yielding().get(path) : copied;
        return copied == null ? Optional.empty() : Optional.of(copied.open());
    }

    private byte @Nullable [] make(String path) {
        Map<String, byte[]> files = new ConcurrentHashMap<>();
        if (output.summary().paths().contains(path)) {
            output.rehearse(
                    new Problems(),
                    (made, content) -> files.computeIfAbsent(path, wanted -> made.equals(path) ? content : null));
            return files.get(path);
        }
        return output.parts().stream()
                .filter(part -> part.mayMake(path))
                .map(part -> filesOf(part).get(path))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private Map<String, byte[]> filesOf(Output.Part part) {
        synchronized (part.maker()) {
            Map<String, byte[]> files = kept.get(part);
            if (files == null) {
                files = new HashMap<>();
                part.maker().accept(files::putIfAbsent);
                if (files.size() >= WORTH_KEEPING) {
                    kept.put(part, files);
                }
            }
            return files;
        }
    }
}
