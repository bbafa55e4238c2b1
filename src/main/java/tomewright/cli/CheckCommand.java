package tomewright.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tomewright.build.Build;
import tomewright.build.BuildResult;

@Command(name = "check", description = "Reports a project's problems, and writes nothing.", sortOptions = false)
final class CheckCommand extends ProjectCommand {
    enum Format {
        TEXT,
        JSON,
        GITHUB
    }

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(
            names = "--format",
            paramLabel = "text|json|github",
            description = "For people, for programs, or as annotations for GitHub Actions.")
    Format format = Format.TEXT;

    @Override
    public Integer call() {
        BuildResult result = Build.check(project, strict);
        switch (format) {
            case TEXT -> result.problems().forEach(problem -> out().print(Report.problem(problem, project)));
            case GITHUB ->
                result.problems().forEach(problem -> out().println(MachineReport.annotation(problem, project)));
            case JSON -> out().println(MachineReport.json(result, project));
        }
        if (format != Format.JSON) {
            Report.languages(result).forEach(out()::println);
            out().println(Report.checked(result));
        }
        return result.failed() ? Main.FAILED : Main.DONE;
    }
}
