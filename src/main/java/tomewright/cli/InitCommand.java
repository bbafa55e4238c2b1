package tomewright.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tomewright.scaffold.Scaffold;

@Command(name = "init", description = "Makes a small working project.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder to make it in. No file there is overwritten.")
    Path folder = Path.of("");

    @Override
    public Integer call() {
        Scaffold.project(folder);
        out().println("Made a project in " + folder + ". To see it and edit it: tomewright serve " + folder
                + " --open");
        out().println(
                        "For completion in a text editor, build once; .vscode/settings.json points at the schemas in public/api/.");
        return Main.DONE;
    }
}
