package tomewright.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Prints a script that completes commands and flags in bash and zsh.")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("tomewright", Commands.commandLine(name -> true, out(), err())));
        return Main.DONE;
    }
}
