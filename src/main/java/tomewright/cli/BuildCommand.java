package tomewright.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tomewright.build.Build;
import tomewright.build.BuildOptions;
import tomewright.build.BuildResult;
import tomewright.problem.Fault;
import tomewright.project.Settings;

@Command(name = "build", description = "Builds the site of a project.", sortOptions = false)
final class BuildCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The project's folder (default: the current one).")
    Path project = Path.of("");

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

    @Spec
    @Nullable
    CommandSpec command;

    @Override
    public Integer call() {
        if (baseUrl != null && !Settings.isWebAddress(baseUrl)) {
            throw new Fault("--base-url must be a whole web address, such as https://example.org/rules/");
        }
        long start = System.nanoTime();
        PrintWriter out = requireNonNull(command).commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        var options = new BuildOptions(
                project, requireNonNullElse(output, project.resolve("public")), baseUrl, strict, keepGoing);
        BuildResult result;
        try (var bar = new ProgressBar(out, ProgressBar.hasTerminal(), System::nanoTime)) {
            result = Build.run(options, bar);
        }
        result.problems().forEach(problem -> err.print(Report.problem(problem, project)));
        err.flush();
        out.println(Report.summary(result, options.output(), (System.nanoTime() - start) / 1e9));
        return result.failed() ? Main.FAILED : Main.DONE;
    }
}
