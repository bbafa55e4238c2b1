package tomewright.kind.book;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.problem.Problems;
import tomewright.raw.Node;

/**
 * Reads one type of value. A structure is first put into a book's words, so the two forms cannot come out differently.
 * Wording that fits no structure is kept as it is.
 */
public abstract class StatReader {

    StatReader() {}

    /** The value of a book's wording, or null if none of it is understood. */
    abstract @Nullable Value parse(String text);

    /** The structure in a book's words. */
    abstract String phrase(Structure structure);

    /** Adds what a structure can say and words cannot. */
    Value refine(Value value, Structure structure) {
        return value;
    }

    public final Value read(String text) {
        return requireNonNullElse(parse(text), new Value.Worded(text, null));
    }

    public final Value read(Node node, Problems problems) {
        if (!(node instanceof Node.Mapping mapping)) {
            return read(node.flatten());
        }
        var structure = new Structure(mapping);
        String phrase = phrase(structure).strip();
        String wording = structure.text("text");
        Value value = refine(read(phrase.isEmpty() ? wording : phrase), structure);
        String shown = wording.isEmpty() ? phrase : wording;
        List<String> leftovers = structure.leftovers(problems);
        if (leftovers.isEmpty()
                && (wording.isEmpty() || refine(read(wording), structure).equals(value))) {
            return value;
        }
        String all = leftovers.isEmpty() ? shown : (shown + " (" + String.join(", ", leftovers) + ")").strip();
        return new Value.Worded(all, value.meaning() instanceof Stat stat ? stat : null);
    }

    /** The stat if it says all that the text does; otherwise the text, with the stat behind it. */
    static Value keeping(String text, boolean whole, Stat stat) {
        return whole ? stat : new Value.Worded(text, stat);
    }

    static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** Whether nothing but a full stop follows an offset. */
    static boolean endsAt(String text, int offset) {
        return offset == text.length() || (offset == text.length() - 1 && text.endsWith("."));
    }

    static String inBrackets(String note) {
        return note.isEmpty() ? "" : " (" + note + ")";
    }
}
