package tomewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import tomewright.build.Progress.Stage;

class ProgressBarTest {
    private static final long SECOND = 1_000_000_000;

    private final StringWriter terminal = new StringWriter();
    private final AtomicLong clock = new AtomicLong();

    @Test
    void aShortBuildShowsNothing() {
        try (ProgressBar bar = bar(true)) {
            bar.begin(Stage.READING, 2);
            bar.step();
        }
        assertThat(terminal.toString()).isEmpty();
    }

    @Test
    void aLongBuildShowsItsStageAndLeavesAnEmptyLine() {
        String line = "Writing [###############---------------]  50%";
        try (ProgressBar bar = bar(true)) {
            bar.begin(Stage.WRITING, 2);
            clock.addAndGet(SECOND);
            bar.step();
            bar.step();
        }
        assertThat(terminal.toString()).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void extraStepsStopAtTheEndOfTheBar() {
        try (ProgressBar bar = bar(true)) {
            bar.begin(Stage.LINKING, 0);
            bar.step();
            clock.addAndGet(SECOND);
            bar.step();
        }
        assertThat(terminal.toString()).contains("#] 100%");
    }

    @Test
    void withoutATerminalThereIsNoBar() {
        try (ProgressBar bar = bar(false)) {
            clock.addAndGet(SECOND);
            bar.begin(Stage.READING, 2);
        }
        assertThat(terminal.toString()).isEmpty();
    }

    private ProgressBar bar(boolean shown) {
        return new ProgressBar(new PrintWriter(terminal), shown, clock::get);
    }
}
