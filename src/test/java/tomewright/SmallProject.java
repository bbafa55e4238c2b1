package tomewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import tomewright.cli.Main;

/** A project in a scratch folder, built through the command line. */
public final class SmallProject {
    private final Path root;

    public SmallProject(Path root) {
        this.root = root;
    }

    public Path root() {
        return root;
    }

    /** Adds or replaces a file, by its path in the project. */
    public SmallProject file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public SmallProject file(String path, byte[] content) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Builds into {@code public/}, whatever comes of it. */
    public BuiltSite build(String... flags) {
        String[] arguments = Stream.concat(Stream.of("build", root.toString()), Stream.of(flags))
                .toArray(String[]::new);
        return run(root.resolve("public"), arguments);
    }

    /** Builds, and fails the test on any error or warning. */
    public BuiltSite buildCleanly() {
        BuiltSite site = build("--strict");
        assertThat(site.status()).as(site.report()).isZero();
        return site;
    }

    /** Runs any command line, which is expected to write to a folder. */
    public static BuiltSite run(Path output, String... arguments) {
        var report = new StringWriter();
        int status = Main.run(arguments, new PrintWriter(report), new PrintWriter(report));
        return new BuiltSite(status, report.toString(), output);
    }
}
