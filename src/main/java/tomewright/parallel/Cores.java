package tomewright.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares uneven tasks between the cores, where a parallel stream's few fixed shares would leave one with the long ones. */
public final class Cores {
    private Cores() {}

    /** Runs the task for each number below a count. They start in order, each on the first core that is free. */
    public static void share(int count, IntConsumer task) {
        var next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
                        task.accept(at);
                    }
                });
    }
}
