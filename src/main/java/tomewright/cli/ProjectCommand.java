package tomewright.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;
import tomewright.problem.Problem;

/** A command that takes a project's folder, and tells of its problems. */
abstract class ProjectCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The project's folder (default: the current one).")
    Path project = Path.of("");

    void print(List<Problem> problems) {
        problems.forEach(problem -> err().print(Report.problem(problem, project)));
        err().flush();
    }
}
