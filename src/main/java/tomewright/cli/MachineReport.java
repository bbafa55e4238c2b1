package tomewright.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.build.BuildResult;
import tomewright.build.Coverage;
import tomewright.model.Names;
import tomewright.output.JsonBytes;
import tomewright.problem.Location;
import tomewright.problem.Problem;

/** Problems for programs. */
final class MachineReport {
    record Findings(long errors, long warnings, List<Finding> problems, List<Coverage> languages) {}

    record Finding(
            String path,
            int line,
            int column,
            String severity,
            String message,
            @Nullable String remedy) {}

    private MachineReport() {}

    static String json(BuildResult result, Path project) {
        List<Finding> findings = result.problems().stream()
                .map(problem -> finding(problem, project))
                .toList();
        long errors = result.problems().stream().filter(Problem::isError).count();
        return new String(
                JsonBytes.of(new Findings(errors, findings.size() - errors, findings, result.languages())),
                StandardCharsets.UTF_8);
    }

    /** A workflow command of GitHub Actions, escaped so that no author's text can begin another. */
    static String annotation(Problem problem, Path project) {
        Finding found = finding(problem, project);
        String file = escape(found.path()).replace(":", "%3A").replace(",", "%2C");
        return "::" + found.severity() + " file=" + file + ",line=" + found.line() + ",col=" + found.column() + "::"
                + escape(found.message() + (found.remedy() == null ? "" : "\n" + found.remedy()));
    }

    private static Finding finding(Problem problem, Path project) {
        Location at = problem.location();
        return new Finding(
                Report.path(at, project),
                at.line(),
                at.column(),
                Names.identifier(problem.severity().name()),
                problem.message(),
                problem.remedy());
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
