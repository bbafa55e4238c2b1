package tomewright.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.Callable;

/** A command, whose result is its exit status. */
abstract class Subcommand implements Callable<Integer> {
    private PrintWriter out = new PrintWriter(Writer.nullWriter());
    private PrintWriter err = out;

    Subcommand printingTo(PrintWriter output, PrintWriter errors) {
        out = output;
        err = errors;
        return this;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }
}
