package tomewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tomewright.scaffold.Scaffold;
import tomewright.scaffold.Style;

@Command(name = "new", description = "Writes a commented file for a new entry.", sortOptions = false)
final class NewCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "KIND", description = "Such as spell, creature or item.")
    String kind = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", description = "The entry's name.")
    List<String> name = new ArrayList<>();

    @Option(names = "--project", paramLabel = "DIR", description = "The project's folder (default: the current one).")
    Path project = Path.of("");

    @Option(
            names = "--style",
            paramLabel = "markdown|yaml|rst",
            description = "How the file is written (default: markdown).")
    Style style = Style.MARKDOWN;

    @Override
    public Integer call() {
        out().println("Wrote " + Scaffold.entry(project, kind, String.join(" ", name), style));
        return Main.DONE;
    }
}
