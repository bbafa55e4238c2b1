package tomewright.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import tomewright.problem.Fault;

/** A single file that is written whole or not at all, and never over one that Tomewright did not write. */
public final class OutputFile {
    /** Tells an earlier export from someone's own file. */
    public interface Provenance {
        boolean isOurs(Path file) throws IOException;
    }

    private final Path file;

    private OutputFile(Path file) {
        this.file = file;
    }

    /** Refuses a place among the project's sources, and a file that is not ours. */
    public static OutputFile at(Path given, Path project, boolean contentIsProject, Provenance provenance) {
        try {
            Path file = OutputFolder.real(given);
            Path root = OutputFolder.real(project);
            if (OutputFolder.isAmongSources(file, root)
                    || (contentIsProject
                            && file.startsWith(root)
                            && !OutputFolder.isOutput(requireNonNull(file.getParent())))) {
                throw refusal(given, "it is among the project's sources");
            }
            if (Files.exists(file)
                    && !(Files.isRegularFile(file) && (Files.size(file) == 0 || provenance.isOurs(file)))) {
                throw refusal(
                        given,
                        Files.isDirectory(file) ? "it is a folder" : "Tomewright did not write the file that is there");
            }
            return new OutputFile(file);
        } catch (IOException e) {
            throw new Fault("cannot write to " + given, e);
        }
    }

    public void write(byte[] content) {
        Path next = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            try {
                Files.move(Files.write(next, content), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(next);
            }
        } catch (IOException e) {
            throw new Fault("cannot write to " + file, e);
        }
    }

    private static Fault refusal(Path file, String reason) {
        return new Fault("will not write to " + file + ", because " + reason + ". Name a new file with --out.");
    }
}
