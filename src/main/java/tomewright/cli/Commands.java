package tomewright.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line in full, with its help and its advice on wrong usage. */
@Command(
        name = "tomewright",
        description = "Builds a rules compendium into a static website.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:the content has errors (or warnings, with --strict)",
            "2:wrong usage, or a fault of the environment"
        })
final class Commands {
    /** In the order that the help lists them. */
    private static final List<Map.Entry<String, Supplier<Subcommand>>> COMMANDS = List.of(
            Map.entry("serve", ServeCommand::new),
            Map.entry("build", BuildCommand::new),
            Map.entry("check", CheckCommand::new),
            Map.entry("init", InitCommand::new),
            Map.entry("new", NewCommand::new),
            Map.entry("import", ImportCommand::new),
            Map.entry("export", ExportCommand::new),
            Map.entry("completion", CompletionCommand::new));

    private Commands() {}

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        // No option needs Groovy or a date, which picocli would take time to look for.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Reading a command's annotations takes time too, so a run that names its command reads only those.
        boolean named = arguments.length > 0
                && COMMANDS.stream().anyMatch(command -> command.getKey().equals(arguments[0]));
        return commandLine(name -> !named || name.equals(arguments[0]), out, err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> advise(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> Main.explain(failure, err))
                .execute(arguments);
    }

    static CommandLine commandLine(Predicate<String> wanted, PrintWriter out, PrintWriter err) {
        var commandLine = new CommandLine(new Commands());
        COMMANDS.stream()
                .filter(command -> wanted.test(command.getKey()))
                .forEach(command ->
                        commandLine.addSubcommand(command.getValue().get().printingTo(out, err)));
        return commandLine.setOut(out).setErr(err);
    }

    private static int advise(ParameterException wrong, PrintWriter err) {
        err.println("tomewright: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("See \"" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return Main.UNUSABLE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "tomewright " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
