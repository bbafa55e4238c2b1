package tomewright.cli;

import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tomewright.build.Export;
import tomewright.build.ExportTarget;

@Command(name = "export", description = "Writes the compendium for another tool.", sortOptions = false)
final class ExportCommand extends Subcommand {

    @Parameters(
            index = "0",
            paramLabel = "5etools|foundry|maptool|obsidian|latex",
            completionCandidates = Targets.class,
            description = "The tool.")
    String target = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR",
            description = "The project's folder (default: the current one).")
    Path project = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A file for 5etools and maptool, and else a folder.")
    Path output = Path.of("");

    @Option(names = "--source", paramLabel = "ID", description = "Export only the entries of this source.")
    @Nullable
    String source;

    @Override
    public Integer call() {
        Export.Result result = Export.run(ExportTarget.named(target), project, output, source);
        result.problems().forEach(problem -> err().print(Report.problem(problem, project)));
        err().flush();
        if (!result.written()) {
            out().println("There are errors, so nothing was written to " + output + ".");
            return Main.FAILED;
        }
        out().println("Exported " + Report.count(result.entries(), "entry", "entries") + " and "
                + Report.count(result.pages(), "page", "pages") + " to " + output + ".");
        if (!result.losses().isEmpty()) {
            out().println("What it could not hold:");
            result.losses().forEach(loss -> out().println("  " + Report.printable(loss.toString())));
        }
        return Main.DONE;
    }

    static final class Targets implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ExportTarget.words().iterator();
        }
    }
}
