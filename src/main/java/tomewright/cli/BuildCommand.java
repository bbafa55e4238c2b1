package tomewright.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tomewright.build.Build;
import tomewright.build.BuildOptions;
import tomewright.build.BuildResult;

@Command(name = "build", description = "Builds the site of a project.", sortOptions = false)
final class BuildCommand extends ProjectCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write the site (default: public/ in the project).")
    @Nullable
    Path output;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "The site's address, for canonical links, the sitemap and 404.html.")
    @Nullable
    String baseUrl;

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(names = "--keep-going", description = "Publish the sound entries even if others have errors.")
    boolean keepGoing;

    /**
     * The command for {@code build [DIR] [--out DIR]}, or null for any other arguments. Starting picocli would take a
     * twentieth of a small build's time.
     */
    static @Nullable BuildCommand ifPlain(List<String> arguments) {
        int count = arguments.size();
        boolean hasOutput = count > 2 && arguments.get(count - 2).equals("--out") && isPath(arguments.get(count - 1));
        int others = hasOutput ? count - 2 : count;
        boolean hasProject = others == 2 && isPath(arguments.get(1));
        if (!(others == 1 || hasProject) || !arguments.get(0).equals("build")) {
            return null;
        }
        var command = new BuildCommand();
        command.project = hasProject ? Path.of(arguments.get(1)) : command.project;
        command.output = hasOutput ? Path.of(arguments.get(count - 1)) : null;
        return command;
    }

    private static boolean isPath(String argument) {
        return !argument.startsWith("-");
    }

    @Override
    public Integer call() {
        long start = System.nanoTime();
        var options = new BuildOptions(
                project, requireNonNullElse(output, project.resolve("public")), baseUrl, strict, keepGoing);
        BuildResult result;
        try (var bar = new ProgressBar(out(), ProgressBar.hasTerminal(), System::nanoTime)) {
            result = Build.run(options, bar);
        }
        print(result.problems());
        out().println(Report.summary(result, options.output(), (System.nanoTime() - start) / 1e9));
        return result.failed() ? Main.FAILED : Main.DONE;
    }
}
