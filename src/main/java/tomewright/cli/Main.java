package tomewright.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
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
import tomewright.problem.Fault;

/** The {@code tomewright} command. */
@Command(
        name = "tomewright",
        description = "Builds a rules compendium into a static website.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:the content has errors (or warnings, with --strict)",
            "2:wrong usage, or a fault of the environment"
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int UNUSABLE = 2;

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

    private Main() {}

    public static void main(String[] arguments) {
        // No option needs Groovy or a date, which picocli would take time to look for.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** Runs a command, and gives its exit status. No stack trace reaches the user. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        try {
            // Reading a command's annotations takes time, so a run that names its command reads only those.
            boolean named = arguments.length > 0
                    && COMMANDS.stream().anyMatch(command -> command.getKey().equals(arguments[0]));
            return commandLine(name -> !named || name.equals(arguments[0]))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, given) -> advise(wrong, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                    .execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError failure) {
            return explain(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(Predicate<String> wanted) {
        var commandLine = new CommandLine(new Main());
        COMMANDS.stream()
                .filter(command -> wanted.test(command.getKey()))
                .forEach(command -> commandLine.addSubcommand(command.getValue().get()));
        return commandLine;
    }

    private static int advise(ParameterException wrong, PrintWriter err) {
        err.println("tomewright: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("See \"" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return UNUSABLE;
    }

    static int explain(Throwable failure, PrintWriter err) {
        if (failure instanceof Fault) {
            err.println("tomewright: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            err.println("tomewright: out of memory. Allow more with TOMEWRIGHT_JAVA_OPTS, as in -Xmx4g.");
        } else if (failure instanceof InvalidPathException path) {
            err.println("tomewright: this system cannot name the file " + path.getInput()
                    + ". Use a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        } else if (System.getenv("TOMEWRIGHT_DEBUG") == null) {
            err.println("tomewright: a fault in Tomewright itself (" + failure
                    + "). Please report it; TOMEWRIGHT_DEBUG=1 gives the details.");
        } else {
            failure.printStackTrace(err);
        }
        return UNUSABLE;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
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
