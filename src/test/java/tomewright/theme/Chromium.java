package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The one browser that all tests share. Without one they are skipped, and say so; under CI they fail. */
final class Chromium {
    private static final String MISSING = "Browser tests need Chromium: put it on the PATH, or name it in CHROMIUM.";
    private static Browser browser;

    private Chromium() {}

    static synchronized Browser browser() {
        if (browser == null) {
            Optional<Path> executable = find();
            if (executable.isEmpty()) {
                assertThat(System.getenv("CI")).as(MISSING).isNull();
                System.err.println("SKIPPED. " + MISSING);
                Assumptions.abort(MISSING);
            }
            browser = Playwright.create()
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable.get())
                            .setArgs(List.of("--disable-quic")));
        }
        return browser;
    }

    private static Optional<Path> find() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
