package tomewright.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Resource;

/** Makes the files of an output on all cores, and hands them on. */
final class Rendering {
    private final Output output;
    private final Destination destination;
    private final Problems problems;
    private final Map<String, Output.Written> written = new ConcurrentHashMap<>();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

    /** The earliest part to fail is the one to report, however many threads there are. */
    private record Failure(int part, RuntimeException cause) {}

    Rendering(Output output, Destination destination, Problems problems) {
        this.output = output;
        this.destination = destination;
        this.problems = problems;
    }

    void run(Runnable step) throws IOException {
        try {
            render(step);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void render(Runnable step) throws IOException {
        for (var file : output.overriding().entrySet()) {
            copy(file.getKey(), file.getValue());
        }
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> work(step));
        Failure failed = failure.get();
        if (failed != null) {
            throw failed.cause();
        }
        NavigableSet<String> taken = new TreeSet<>(output.yielding().isEmpty() ? Set.of() : written.keySet());
        for (var file : output.yielding().entrySet()) {
            String path = file.getKey();
            if (taken.contains(path) || !taken.subSet(path + "/", path + "0").isEmpty()) {
                problems.warning(
                        Position.of(file.getValue().path()),
                        "this file is not copied, because the site has its own " + path,
                        "Rename it, or move it to site/static/ to replace the site's file.");
            } else {
                copy(path, file.getValue());
            }
        }
        output.summary().maker().accept(List.copyOf(new TreeMap<>(written).values()), this::put);
    }

    private void work(Runnable step) {
        for (int part = next.getAndIncrement(); part < output.parts().size(); part = next.getAndIncrement()) {
            try {
                output.parts().get(part).maker().accept(this::put);
                step.run();
            } catch (RuntimeException e) {
                failure.accumulateAndGet(
                        new Failure(part, e),
                        (old, own) -> old != null && own != null && old.part() < own.part() ? old : own);
                next.set(output.parts().size());
            }
        }
    }

    private void put(String path, byte[] content) {
        try {
            var checksum = new CRC32();
            checksum.update(content);
            written.putIfAbsent(path, new Output.Written(path, content.length, checksum.getValue()));
            destination.put(path, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void copy(String path, Resource file) throws IOException {
        if (file instanceof Resource.OnDisk onDisk) {
            if (!Files.isReadable(onDisk.file())) {
                throw new Rejection(Position.of(file.path()), "this file cannot be read", "Check its permissions.");
            }
            try (var content = new CheckedInputStream(Files.newInputStream(onDisk.file()), new CRC32())) {
                long size = content.transferTo(OutputStream.nullOutputStream());
                written.putIfAbsent(
                        path,
                        new Output.Written(path, size, content.getChecksum().getValue()));
            }
            destination.copy(path, onDisk.file());
        } else {
            try (InputStream content = file.open()) {
                put(path, content.readAllBytes());
            }
        }
    }
}
