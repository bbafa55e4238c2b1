package tomewright.preview;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import tomewright.build.Workspace;

/** Keeps the newest snapshot of a project. A request that comes while one is being made waits for it. */
final class LiveSite implements AutoCloseable {
    /** An editor that saves in several steps is done within this time. */
    private static final long SETTLING_MILLIS = 12;

    private static final long LONGEST_SETTLING_MILLIS = 500;

    /** Some file systems send no events, so the project is also looked over this often. */
    private static final long LOOKING_MILLIS = 3_000;

    private static final long PATIENCE_SECONDS = 10;

    private final Workspace workspace;
    private final Preview.Listener listener;
    private final Thread builder = new Thread(this::keepCurrent, "preview builder");
    private final String start = Long.toHexString(System.currentTimeMillis());
    private final Lock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Set<Path> touched = new HashSet<>();
    private long events;
    private long eventsBuilt;
    private int generations;
    private volatile Snapshot snapshot;

    LiveSite(Workspace workspace, Preview.Listener listener) {
        this.workspace = workspace;
        this.listener = listener;
        this.snapshot = publish(workspace.refresh(Set.of()).orElseThrow());
        builder.setDaemon(true);
    }

    void start() {
        builder.start();
    }

    /** Tells of a file that may have changed. */
    void touch(Path file) {
        lock.lock();
        try {
            touched.add(file);
            events++;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** The newest snapshot, without waiting. */
    Snapshot latest() {
        return snapshot;
    }

    /** A snapshot that has every change told so far. */
    Snapshot current() {
        lock.lock();
        try {
            long wanted = events;
            for (long left = TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS); eventsBuilt < wanted && left > 0; ) {
                left = changed.awaitNanos(left);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        } finally {
            lock.unlock();
        }
        return snapshot;
    }

    private void keepCurrent() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Batch batch = awaitBatch();
                try {
                    workspace.refresh(batch.files()).ifPresent(state -> snapshot = publish(state));
                } catch (RuntimeException | OutOfMemoryError failure) {
                    listener.failed(failure);
                }
                finish(batch);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private record Batch(Set<Path> files, long events) {}

    private Batch awaitBatch() throws InterruptedException {
        lock.lock();
        try {
            for (long left = TimeUnit.MILLISECONDS.toNanos(LOOKING_MILLIS); touched.isEmpty() && left > 0; ) {
                left = changed.awaitNanos(left);
            }
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_SETTLING_MILLIS);
            for (boolean busy = true; busy && System.nanoTime() - deadline < 0; ) {
                busy = changed.await(SETTLING_MILLIS, TimeUnit.MILLISECONDS);
            }
            var batch = new Batch(Set.copyOf(touched), events);
            touched.clear();
            return batch;
        } finally {
            lock.unlock();
        }
    }

    private void finish(Batch batch) {
        lock.lock();
        try {
            eventsBuilt = batch.events();
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private Snapshot publish(Workspace.State state) {
        listener.built(state.problems());
        return new Snapshot(start + "-" + ++generations, state);
    }

    @Override
    public void close() {
        builder.interrupt();
    }
}
