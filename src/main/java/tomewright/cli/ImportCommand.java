package tomewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tomewright.build.Import;
import tomewright.problem.Problem;

@Command(
        name = "import",
        description = "Writes what other files hold as Markdown files of a project. No file is overwritten.",
        sortOptions = false)
final class ImportCommand extends Subcommand {
    /** More files than this are told of by their folders. */
    private static final int MOST_NAMED = 20;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_DIR",
            description = "Sources of any format, the data of 5etools, Open5e or Foundry, or text from a book.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--project",
            paramLabel = "DIR",
            description = "The project's folder, which is made if there is none (default: the current one).")
    Path project = Path.of("");

    @Override
    public Integer call() {
        Import.Result result = Import.run(inputs, project);
        result.problems().forEach(problem -> err().print(Report.problem(problem, Path.of(""))));
        err().flush();
        if (result.written().size() <= MOST_NAMED) {
            result.written().forEach(file -> out().println("Wrote " + file));
        } else {
            result.written().stream()
                    .collect(Collectors.groupingBy(this::shelfOf, TreeMap::new, Collectors.counting()))
                    .forEach((folder, count) ->
                            out().println("Wrote " + Report.count(count, "file", "files") + " in " + folder));
        }
        if (!result.sources().isEmpty()) {
            out().println("Added " + Report.count(result.sources().size(), "source", "sources") + " to the settings");
        }
        result.passedOver()
                .forEach(what ->
                        ("Passed over " + what).lines().map(Report::printable).forEach(out()::println));
        out().println("Imported " + Report.count(result.written().size(), "file", "files") + ", and passed over "
                + result.passedOver().size() + ".");
        return result.problems().stream().anyMatch(Problem::isError) ? Main.FAILED : Main.DONE;
    }

    /** The folder in the content that a file lies below. */
    private String shelfOf(Path file) {
        Path inside = project.toAbsolutePath().relativize(file.toAbsolutePath());
        return project.resolve(inside.subpath(0, Math.max(1, Math.min(2, inside.getNameCount() - 1))))
                .toString();
    }
}
