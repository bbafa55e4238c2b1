package tomewright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import tomewright.problem.Fault;

/** The {@code tomewright} command. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int UNUSABLE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** Runs a command, and gives its exit status. No stack trace reaches the user. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        try {
            BuildCommand plain = BuildCommand.ifPlain(List.of(arguments));
            if (plain == null) {
                return Commands.run(arguments, out, err);
            }
            plain.printingTo(out, err);
            return plain.call();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return explain(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static int explain(Throwable failure, PrintWriter err) {
        if (failure instanceof Fault) {
            err.println("tomewright: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            err.println("tomewright: out of memory. Allow more with TOMEWRIGHT_JAVA_OPTS, as in -Xmx4g.");
        } else if (failure instanceof InvalidPathException path) {
            err.println("tomewright: this system cannot name the file " + path.getInput()
                    + ". Use a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        } else if (System.getenv("TOMEWRIGHT_DEBUG") == null) {
            err.println("tomewright: a fault in Tomewright itself (" + failure
                    + "). Please report it; TOMEWRIGHT_DEBUG=1 gives the details.");
        } else {
            failure.printStackTrace(err);
        }
        return UNUSABLE;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
