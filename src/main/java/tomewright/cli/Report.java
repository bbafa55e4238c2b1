package tomewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.build.BuildResult;
import tomewright.build.Coverage;
import tomewright.model.Names;
import tomewright.problem.Location;
import tomewright.problem.Problem;

/** Problems and results in the words of the command line. */
final class Report {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private Report() {}

    /** The place and the message, the source line with a caret, and the remedy. The path leads from where the user is. */
    static String problem(Problem problem, Path project) {
        Location at = problem.location();
        String path = path(at, project);
        List<String> lines = new ArrayList<>();
        lines.add(path + ":" + at.line() + ":" + at.column() + ": "
                + Names.identifier(problem.severity().name()) + ": " + problem.message());
        if (!at.quote().isBlank()) {
            lines.add("    " + at.quote().replace('\t', ' '));
            lines.add("    " + " ".repeat(at.caret()) + "^");
        }
        if (problem.remedy() != null) {
            lines.add("  " + problem.remedy());
        }

        return lines.stream()
                .map(line -> printable(line) + System.lineSeparator())
                .collect(Collectors.joining());
    }

    static String path(Location at, Path project) {
        String folder = project.normalize().toString();
        return folder.isEmpty() || at.path().startsWith("(") ? at.path() : folder + "/" + at.path();
    }

    static String checked(BuildResult result) {
        return "Checked " + contents(result) + ", and found "
                + (result.problems().isEmpty() ? "no problems" : found(result)) + ".";
    }

    /** A line for each language on how much is translated. A site in one language that lacks nothing has none. */
    static List<String> languages(BuildResult result) {
        return result.languages().stream()
                .filter(language ->
                        result.languages().size() > 1 || !language.strings().isWhole())
                .map(language -> language.language() + ": " + share(language.strings(), "string", "strings") + ", "
                        + share(language.entries(), "entry", "entries") + ", "
                        + share(language.pages(), "page", "pages") + ".")
                .toList();
    }

    private static String share(Coverage.Share share, String one, String several) {
        return String.format(Locale.ROOT, "%,d of %s", share.translated(), count(share.total(), one, several));
    }

    static String summary(BuildResult result, Path output, double seconds) {
        String found = found(result);
        String time = String.format(Locale.ROOT, "%.1f s", seconds);
        if (!result.written()) {
            return "Found " + found + " in " + time + ". Nothing was written to " + output + ".";
        }
        return "Built " + contents(result) + " into " + output + " in " + time
                + (found.isEmpty() ? "." : ", with " + found + ".");
    }

    private static String found(BuildResult result) {
        long errors = result.problems().stream().filter(Problem::isError).count();
        long warnings = result.problems().size() - errors;
        return Stream.of(count(errors, "error", "errors"), count(warnings, "warning", "warnings"))
                .filter(words -> !words.startsWith("0"))
                .collect(Collectors.joining(" and "));
    }

    private static String contents(BuildResult result) {
        return count(result.entries(), "entry", "entries") + " and " + count(result.pages(), "page", "pages");
    }

    static String count(long number, String one, String several) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
    }

    /** Authors' text must not steer the terminal. */
    static String printable(String line) {
        return CONTROLS.matcher(line).replaceAll("\ufffd");
    }
}
