package tomewright.raw;

import java.util.regex.Pattern;
import tomewright.problem.Excerpt;
import tomewright.problem.Rejection;

/** Says what a YAML syntax error means for someone who is no programmer. */
final class YamlAdvice {
    static final String OWN_MARK = "this value begins with a mark that YAML takes for its own";
    static final String QUOTE = "Put the whole text in \"double quotes\", or write it on indented lines after \"|\".";

    /** A value that begins with a mark of Markdown, a tag or a quotation, which YAML takes for its own. */
    private static final Pattern BEGINS_WITH_MARK =
            Pattern.compile("(?:: +|^\\s*- +)(?:[*&!%@`>|]\\S|\\{@|\\[\\[|[\\[\"'].*[\\]\"'][^\\]},]+$)");

    private YamlAdvice() {}

    /** Explains a problem that was met at one offset, in something that began at another. */
    static Rejection explain(Excerpt text, int at, int begun, String problem) {
        String line = text.at(at).locate().quote();
        if (problem.contains("\\t")) {
            return new Rejection(text.at(at), "YAML does not allow a tab here", "Indent with spaces in place of tabs.");
        }
        int fixedSpace = text.text().lastIndexOf(":\u00a0", at);
        if (fixedSpace >= 0
                && text.at(at).locate().line() - text.at(fixedSpace).locate().line() <= 1) {
            return new Rejection(
                    text.at(fixedSpace + 1),
                    "this is a no-break space, which YAML does not take for a space",
                    "Delete it and type a plain space.");
        }
        if (problem.startsWith("mapping values are not allowed")) {
            return line.indexOf(": ") < line.lastIndexOf(": ") || line.strip().matches("[^:]*: .*:")
                    ? new Rejection(text.at(at), "a colon inside a value ends it too early", QUOTE)
                    : new Rejection(
                            text.at(at),
                            "this colon is inside the value that begins on a line above",
                            "Line this key up with its neighbours, and check that each has \": \" after it. If this is text, put it in quotes.");
        }
        if (problem.startsWith("could not find expected ':'")) {
            return new Rejection(
                    text.at(begun),
                    "this line is not of the form \"key: value\"",
                    "Put a colon and a space after the key. Prose goes on indented lines after \"text: |\".");
        }
        if (problem.contains("unexpected end of stream") || problem.contains("unexpected document separator")) {
            return new Rejection(text.at(begun), "this quote is never closed", "Add the closing quote.");
        }
        if (problem.contains("escape")) {
            return new Rejection(
                    text.at(at),
                    "a backslash inside double quotes begins an escape",
                    "Write it twice, or use 'single quotes'.");
        }
        if (BEGINS_WITH_MARK.matcher(line).find()) {
            return new Rejection(text.at(at), OWN_MARK, QUOTE);
        }
        if (problem.startsWith("expected ','")) {
            return new Rejection(
                    text.at(begun),
                    "this bracket is not closed, or a comma is missing inside it",
                    "Close it, and put quotes around any text in it that holds a colon, a comma or a bracket.");
        }
        return new Rejection(
                text.at(at),
                "this is not valid YAML: " + problem,
                "Check that the line is indented like its neighbours, and put text with unusual marks in quotes.");
    }
}
