package tomewright.preview;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.helpers.NOPLogger;
import tomewright.output.OutputFolder;

/** Tells of changes in a project's folder. It stays out of hidden folders and outputs, which are large and busy. */
final class Watcher implements AutoCloseable {
    private static final Set<String> PARTS = Set.of("content", "site", "themes");

    private final Path root;
    private final boolean bare;
    private final DirectoryWatcher watcher;

    /** In a bare project every folder is content. */
    Watcher(Path root, boolean bare, Consumer<Path> changed) throws IOException {
        this.root = root;
        this.bare = bare;
        this.watcher = DirectoryWatcher.builder()
                .path(root)
                .fileHashing(false)
                .fileTreeVisitor(this::visit)
                .logger(NOPLogger.NOP_LOGGER)
                .listener(event -> {
                    boolean lost = event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW;
                    if (lost || matters(event.path())) {
                        changed.accept(lost ? root : event.path());
                    }
                })
                .build();
        var unused = watcher.watchAsync(task -> {
            var thread = new Thread(task, "preview watcher");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private boolean matters(Path path) {
        String top = root.relativize(path).getName(0).toString();
        return top.isEmpty() || (bare ? !top.startsWith(".") : PARTS.contains(top.toLowerCase(Locale.ROOT)));
    }

    /** A file or folder that goes while it is being visited is no fault: its event is on its way. */
    private void visit(Path start, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
            throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (!matters(folder) || OutputFolder.isOutput(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                onFolder.call(folder);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                onFile.call(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    @Override
    public void close() throws IOException {
        watcher.close();
    }
}
