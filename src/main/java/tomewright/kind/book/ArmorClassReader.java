package tomewright.kind.book;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Value;

/** {@code 15}, {@code 15 (leather armor, shield)}. */
final class ArmorClassReader extends StatReader {
    private static final Pattern VALUE = pattern("(?:ac ?)?(\\d{1,4})(?:\\.0)?\\b ?");

    @Override
    @Nullable
    Value parse(String text) {
        Matcher value = VALUE.matcher(text);
        if (!value.lookingAt()) {
            return null;
        }
        int close = text.startsWith("(", value.end()) ? Phrases.closing(text, value.end()) : -1;
        String note = close < 0 ? "" : text.substring(value.end() + 1, close).strip();
        var armor = new Stat.ArmorClass(Integer.parseInt(value.group(1)), note.isEmpty() ? null : note);
        return keeping(text, Math.max(value.end(), close + 1) == text.length(), armor);
    }

    @Override
    String phrase(Structure structure) {
        return structure.text("value", "ac") + inBrackets(structure.text("note"));
    }
}
