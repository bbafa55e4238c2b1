package tomewright.read.open5e;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import tomewright.problem.Excerpt;

/** Repairs the Markdown of a description, which has been through many converters, into what its author meant. */
final class Mending {
    /** The hint is in every text that has the fault, and is far quicker to look for. */
    private record Repair(String hint, Pattern fault, String replacement) {
        Repair(String hint, String fault, String replacement) {
            this(hint, Pattern.compile(fault), replacement);
        }

        String apply(String text) {
            return text.contains(hint) ? fault.matcher(text).replaceAll(replacement) : text;
        }
    }

    private static final List<Repair> REPAIRS = List.of(
            new Repair("\r", "\r\n?", "\n"),
            new Repair("\\n", "(?:\\\\r)?\\\\n", "\n"),
            new Repair("##", "(?m)^(#{2,6})(?=\\p{L})", "$1 "),
            new Repair("## ", "(?<=[^\\s#>]) {0,9}(#{2,6} )", "\n\n$1"),
            new Repair(":**", "(?m)^((?:- )?\\*\\*[^*\n]{1,60}:\\*\\*)(?=\\w)", "$1 "),
            new Repair("•", "[ \n]?• ?", "\n- "),
            new Repair("</ ", "</ \\w{1,10}>", ""),
            new Repair(" Table: ", "(?<=[.|]) Table: ", "\n\nTable: "),
            // What is left of a 5etools tag: a name, a book, and then the words to show.
            new Repair("|XPHB|", "\\b(?:Short |Long )?\\w{1,30}(?: \\[[\\w ]{1,30}])?\\|XPHB\\|", ""));

    private static final Pattern ENDS_SENTENCE = Pattern.compile("[.:!?][)*_”\"]{0,3} {0,9}$");
    private static final Pattern BEGINS_SENTENCE = Pattern.compile("[*_]{0,3}\\p{Lu}");
    private static final Pattern BEGINS_WITH_LABEL = Pattern.compile("\\*\\*|[*_]{0,3}\\w[^:.|]{0,40}:");

    private Mending() {}

    static Excerpt of(Excerpt written) {
        String text = written.text();
        for (Repair repair : REPAIRS) {
            text = repair.apply(text);
        }
        text = partParagraphs(text.contains("|") ? PipeTables.mend(text) : text);
        return text.equals(written.text()) ? written : written.decoded(0, text);
    }

    /** Many texts have a single line feed between paragraphs, which Markdown would run together. */
    private static String partParagraphs(String text) {
        var parted = new StringJoiner("\n");
        String before = "";
        for (String line : text.split("\n", -1)) {
            if (!before.isBlank() && !line.contains("|") && isNewParagraph(before, line)) {
                parted.add("");
            }
            parted.add(line);
            before = line;
        }
        return parted.toString();
    }

    private static boolean isNewParagraph(String before, String line) {
        return BEGINS_WITH_LABEL.matcher(line).lookingAt()
                || (BEGINS_SENTENCE.matcher(line).lookingAt()
                        && ENDS_SENTENCE.matcher(before).find());
    }
}
