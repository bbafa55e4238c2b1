package tomewright.read.directive;

import java.util.ArrayList;
import java.util.List;
import tomewright.problem.Excerpt;

/** Lines of text whose indentation has meaning. */
public final class Lines {
    private Lines() {}

    public static int indent(Excerpt line) {
        int spaces = 0;
        while (spaces < line.length() && line.text().charAt(spaces) == ' ') {
            spaces++;
        }
        return spaces;
    }

    /** The index after the indented lines from one on, and the blank ones among them. */
    public static int endOfIndented(List<Excerpt> lines, int from) {
        int end = from;
        for (int at = from; at < lines.size() && (lines.get(at).isBlank() || indent(lines.get(at)) > 0); at++) {
            end = lines.get(at).isBlank() ? end : at + 1;
        }
        return end;
    }

    /** The lines without the indentation that they all have. */
    public static List<Excerpt> dedent(List<Excerpt> lines) {
        int common = lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(Lines::indent)
                .min()
                .orElse(0);
        return common == 0
                ? lines
                : lines.stream().map(line -> line.from(common)).toList();
    }

    /** What follows a marker on its line, and then the lines below it, dedented. */
    public static List<Excerpt> hanging(Excerpt first, List<Excerpt> rest) {
        List<Excerpt> lines = new ArrayList<>(rest.size() + 1);
        lines.add(first);
        lines.addAll(dedent(rest));
        return lines;
    }
}
