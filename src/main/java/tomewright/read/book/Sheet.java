package tomewright.read.book;

import java.util.List;
import java.util.regex.Pattern;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.problem.Excerpt;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;

/** An entry's fields while they are being filled in. What has no field goes to its text. */
final class Sheet {
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—―⏤ ]*|none|n/a");

    private final String name;
    private final EntryFields fields;
    private final Dialect dialect;
    private final Problems problems;

    Sheet(Head head, Dialect dialect, Problems problems) {
        this.name = head.name();
        this.fields = new EntryFields(head.title().position()).put("name", name);
        this.dialect = dialect;
        this.problems = problems;
    }

    EntryFields fields() {
        return fields;
    }

    /** Gives a field some words that were found in a value, unless they say that there is nothing. */
    void put(String field, String words, Excerpt value) {
        if (!NOTHING.matcher(words).matches()) {
            fields.put(field, Data.ofText(words.strip(), value.start()));
        }
    }

    List<Block> blocks(List<Line> lines) {
        return dialect.blocks(Line.trim(lines));
    }

    void text(List<Line> lines) {
        fields.append(Kind.TEXT, blocks(lines));
    }

    /** Keeps lines that no field was found for, and says so. */
    void unplaced(List<Line> lines, String remedy) {
        lines.stream()
                .filter(Line::isWorded)
                .findFirst()
                .ifPresent(first -> problems.warning(
                        first.position(),
                        Problem.quote(first.words()) + " has no place among the fields of " + Problem.quote(name)
                                + ", so it is kept in the text",
                        remedy));
        text(lines);
    }
}
