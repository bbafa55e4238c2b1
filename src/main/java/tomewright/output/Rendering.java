package tomewright.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import tomewright.parallel.Cores;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Resource;

/** Makes the files of an output on all cores, and hands them on. Of two with one path, the first counts. */
final class Rendering {
    private final Output output;
    private final Destination destination;
    private final Problems problems;
    private final Claims claims = new Claims();
    private final List<Output.Written> written = Collections.synchronizedList(new ArrayList<>());

    private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

    /** The earliest part to fail is the one to report, however many threads there are. */
    private record Failure(int part, RuntimeException cause) {}

    Rendering(Output output, Destination destination, Problems problems) {
        this.output = output;
        this.destination = destination;
        this.problems = problems;
    }

    /** Gives the path of every file. */
    Set<String> run(Runnable step) throws IOException {
        try {
            render(step);
            claims.rejectClashes();
            return written.stream().map(Output.Written::path).collect(Collectors.toCollection(LinkedHashSet::new));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void render(Runnable step) throws IOException {
        for (var file : output.overriding().entrySet()) {
            copy(file.getKey(), file.getValue());
        }
        Cores.share(output.parts().size(), part -> make(part, step));
        Failure failed = failure.get();
        if (failed != null) {
            throw failed.cause();
        }
        copyWhereFree();
        written.sort(Comparator.comparing(Output.Written::path));
        output.summary().maker().accept(List.copyOf(written), this::put);
    }

    private void copyWhereFree() throws IOException {
        for (var file : output.yielding().entrySet()) {
            String path = file.getKey();
            if (claims.has(path)) {
                problems.warning(
                        Position.of(file.getValue().path()),
                        "this file is not copied, because the site has its own " + path,
                        "Rename it, or move it to site/static/ to replace the site's file.");
            } else {
                copy(path, file.getValue());
            }
        }
    }

    private void make(int part, Runnable step) {
        Failure failed = failure.get();
        if (failed != null && failed.part() < part) {
            return;
        }
        try {
            output.parts().get(part).maker().accept(this::put);
            step.run();
        } catch (RuntimeException e) {
            failure.accumulateAndGet(
                    new Failure(part, e),
                    (old, own) -> old != null && own != null && old.part() < own.part() ? old : own);
        }
    }

    private void put(String path, byte[] content) {
        if (claims.take(path)) {
            var checksum = new CRC32();
            checksum.update(content);
            written.add(new Output.Written(path, content.length, checksum.getValue()));
            try {
                destination.put(path, content);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void copy(String path, Resource file) throws IOException {
        if (!(file instanceof Resource.OnDisk onDisk)) {
            try (InputStream content = file.open()) {
                put(path, content.readAllBytes());
            }
        } else if (!Files.isReadable(onDisk.file())) {
            throw new Rejection(Position.of(file.path()), "this file cannot be read", "Check its permissions.");
        } else if (claims.take(path)) {
            try (var content = new CheckedInputStream(file.open(), new CRC32())) {
                long size = content.transferTo(OutputStream.nullOutputStream());
                written.add(new Output.Written(path, size, content.getChecksum().getValue()));
            }
            destination.copy(path, onDisk.file());
        }
    }
}
