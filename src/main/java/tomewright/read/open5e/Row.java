package tomewright.read.open5e;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import tomewright.kind.book.Numerals;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.read.format.Reading;

/** One row, and the reading of the file that holds it. */
record Row(Model model, String key, Data fields, Reading reading) {
    /** What the data has where it has no text. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)|-|\\[(?:column data|none provided)]|no description provided[\\w ]{0,30}\\.?");

    Data get(String field) {
        return fields.get(field);
    }

    String text(String field) {
        return get(field).text();
    }

    /** A line without Markdown's emphasis, for a field of ours that is not prose. */
    String plain(String field) {
        return text(field).replace("*", "").replace("_", "");
    }

    boolean isOn(String field) {
        return get(field).isOn();
    }

    /** Whether a field holds words that are meant for a reader. */
    boolean says(String field) {
        return !PLACEHOLDER.matcher(text(field)).matches();
    }

    /** A number without needless zeros; empty if the field holds none. */
    String number(String field) {
        OptionalDouble number = get(field).number();
        return number.isPresent() ? Numerals.plain(number.getAsDouble()) : "";
    }

    /** The same for a field where 0 stands for nothing. */
    String amount(String field) {
        return get(field).number().orElse(0) > 0 ? number(field) : "";
    }

    String document() {
        return text("document");
    }

    /** The key of the row that this one describes, or is a part of. */
    String owner() {
        return model.ownerField().isEmpty() ? "" : text(model.ownerField());
    }

    Position position() {
        return fields.position();
    }
}
