package tomewright;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.build.Build;
import tomewright.build.BuildOptions;
import tomewright.build.BuildResult;
import tomewright.build.Export;
import tomewright.build.ExportTarget;
import tomewright.build.Import;
import tomewright.build.Progress;
import tomewright.export.Losses;
import tomewright.problem.Problem;

/**
 * Tomewright for Java programs: a project, and what the command line can do with it. An instance is immutable.
 *
 * <pre>{@code
 * Tomewright.Result result = Tomewright.project(Path.of("rules")).strict().build(Path.of("public"));
 * result.problems().forEach(problem -> System.err.println(problem.location() + ": " + problem.message()));
 * }</pre>
 *
 * Problems of the content are in the result. A fault of the environment, such as a folder that may not be written, is
 * thrown as a {@link Fault}.
 */
public final class Tomewright {
    /**
     * What came of a run.
     *
     * @param succeeded whether the command would exit with 0
     * @param notes what an export could not hold, or an import passed over
     */
    public record Result(boolean succeeded, List<Problem> problems, List<String> notes) {}

    private final Path folder;
    private final @Nullable String baseUrl;
    private final boolean strict;
    private final boolean keepGoing;

    private Tomewright(Path folder, @Nullable String baseUrl, boolean strict, boolean keepGoing) {
        this.folder = folder;
        this.baseUrl = baseUrl;
        this.strict = strict;
        this.keepGoing = keepGoing;
    }

    /** The project in a folder, which is read anew for each run. */
    public static Tomewright project(Path folder) {
        return new Tomewright(folder, null, false, false);
    }

    /** With another {@code base_url} for a build than the settings have. */
    public Tomewright baseUrl(String url) {
        return new Tomewright(folder, url, strict, keepGoing);
    }

    /** With warnings that fail a build or a check, as errors do. */
    public Tomewright strict() {
        return new Tomewright(folder, baseUrl, true, keepGoing);
    }

    /** With a build that fails still publishing the sound entries. */
    public Tomewright keepGoing() {
        return new Tomewright(folder, baseUrl, strict, true);
    }

    /** Writes the site to a folder that is new, empty, or an earlier build's. */
    public Result build(Path output) {
        return of(Build.run(new BuildOptions(folder, output, baseUrl, strict, keepGoing), Progress.SILENT));
    }

    /** Finds the problems that a build would, and writes nothing. */
    public Result check() {
        return of(Build.check(folder, strict));
    }

    /** Exports everything to {@code 5etools}, {@code foundry}, {@code maptool}, {@code obsidian} or {@code latex}. */
    public Result export(String target, Path output) {
        return export(target, output, null);
    }

    /** Exports the entries of one source, or everything if that is null. */
    public Result export(String target, Path output, @Nullable String source) {
        Export.Result result = Export.run(ExportTarget.named(target), folder, output, source);
        return new Result(
                result.written(),
                result.problems(),
                result.losses().stream().map(Losses.Loss::toString).toList());
    }

    /** Writes what some files and folders hold into the project, which is made if there is none. */
    public Result importFrom(List<Path> inputs) {
        Import.Result result = Import.run(inputs, folder);
        return new Result(
                result.problems().stream().noneMatch(Problem::isError), result.problems(), result.passedOver());
    }

    private static Result of(BuildResult result) {
        return new Result(!result.failed(), result.problems(), List.of());
    }
}
