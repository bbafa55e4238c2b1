package tomewright.read.open5e;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each row of a Markdown table its own line, where line feeds were lost before, in or after the table. */
final class PipeTables {
    private static final Pattern RULE = Pattern.compile("\\|[ :]*+-[-|: ]*+");
    private static final Pattern RULE_INSIDE_LINE = Pattern.compile("\\| \\| ?:?--");

    private PipeTables() {}

    static String mend(String text) {
        List<String> lines = text.lines()
                .flatMap(line -> RULE_INSIDE_LINE.matcher(line).find()
                        ? line.replace("| |", "|\n|").lines()
                        : Stream.of(line))
                .toList();
        var mended = new StringJoiner("\n");
        // How many pipes a row of the current table has; 0 outside tables.
        int width = 0;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            String next = at + 1 < lines.size() ? lines.get(at + 1).strip() : "";
            if (line.strip().endsWith("|") && RULE.matcher(next).matches() && next.endsWith("|")) {
                width = pipes(next).length;
                mended.add(header(line, width));
            } else if (width > 0 && line.contains("|")) {
                mended.add(row(line, width));
            } else {
                mended.add(width > 0 && !line.isBlank() ? "\n" + line : line);
                width = 0;
            }
        }
        return mended.toString();
    }

    /** What comes before the header's cells is prose, or the end of another table. */
    private static String header(String line, int width) {
        int[] pipes = pipes(line);
        int start = pipes.length < width ? 0 : pipes[pipes.length - width];
        return line.substring(0, start).isBlank() ? line : apart(line, start);
    }

    /** What comes after a row's last pipe is prose. */
    private static String row(String line, int width) {
        int[] pipes = pipes(line);
        int end = pipes.length < width ? line.length() : pipes[pipes.length - 1] + 1;
        return line.substring(end).isBlank() ? line : apart(line, end);
    }

    private static String apart(String line, int at) {
        return line.substring(0, at) + "\n\n" + line.substring(at).stripLeading();
    }

    private static int[] pipes(String line) {
        return IntStream.range(0, line.length())
                .filter(at -> line.charAt(at) == '|' && (at == 0 || line.charAt(at - 1) != '\\'))
                .toArray();
    }
}
