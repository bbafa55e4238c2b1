package tomewright.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import tomewright.build.Progress;
import tomewright.model.Names;

/** A bar on one line of the terminal. It appears only once a build has proved long, and leaves nothing behind. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final PrintWriter terminal;
    private final boolean shown;
    private final LongSupplier clock;
    private long nextDraw;
    private Stage stage = Stage.READING;
    private int steps = 1;
    private int done;
    private int drawn;

    ProgressBar(PrintWriter terminal, boolean shown, LongSupplier clock) {
        this.terminal = terminal;
        this.shown = shown;
        this.clock = clock;
        this.nextDraw = clock.getAsLong() + QUIET_NANOS;
    }

    /**
     * Whether standard output is a terminal; Java cannot tell that of standard error. Java 22 to 24 have a console even
     * without a terminal, and a method of their own to ask it.
     */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasTerminal() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public synchronized void begin(Stage next, int count) {
        stage = next;
        steps = Math.max(1, count);
        done = 0;
        draw();
    }

    @Override
    public synchronized void step() {
        done = Math.min(steps, done + 1);
        draw();
    }

    private void draw() {
        if (shown && clock.getAsLong() - nextDraw >= 0) {
            nextDraw = clock.getAsLong() + REDRAW_NANOS;
            int filled = (int) ((long) done * WIDTH / steps);
            String line = String.format(
                    Locale.ROOT,
                    "%s [%s%s] %3d%%",
                    Names.capitalise(Names.identifier(stage.name())),
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    done * 100L / steps);
            drawn = line.length();
            terminal.append('\r').append(line).flush();
        }
    }

    @Override
    public synchronized void close() {
        if (drawn > 0) {
            terminal.append('\r').append(" ".repeat(drawn)).append('\r').flush();
        }
    }
}
