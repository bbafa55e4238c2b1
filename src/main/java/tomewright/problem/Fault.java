package tomewright.problem;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Wrong usage or a fault of the environment. It ends the run, and its message is for the user. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(message);
    }

    public Fault(String attempt, IOException cause) {
        super(attempt + ": " + reason(cause), cause);
    }

    /** Why a file operation failed, in plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof FileSystemException fault) {
            return requireNonNullElse(fault.getReason(), "something else is in the way of " + fault.getFile());
        }
        return requireNonNullElse(failure.getMessage(), "the file system refused");
    }
}
