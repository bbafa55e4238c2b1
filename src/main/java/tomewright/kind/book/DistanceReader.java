package tomewright.kind.book;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Stat.LengthUnit;
import tomewright.model.Value;

/** {@code 30 ft.}, {@code 1 mile}, {@code 1,5 m}. A bare number is feet. */
final class DistanceReader extends StatReader {
    /** The groups are the amount and the unit, if there is one. */
    static final String LENGTH = "(" + Numerals.PATTERN
            + ")(?:[ ‑-]?((?:feet|foot|ft|miles?|mi|kilomet(?:er|re)s?|km|met(?:er|re)s?|m)\\b|['’′])\\.?)?";

    private static final Pattern DISTANCE = pattern(LENGTH);

    @Override
    @Nullable
    Value parse(String text) {
        Matcher length = DISTANCE.matcher(text);
        if (!length.lookingAt() || (length.group(2) == null && length.end() < text.length())) {
            return null;
        }
        return keeping(text, length.end() == text.length(), length(length.group(1), length.group(2)));
    }

    @Override
    String phrase(Structure structure) {
        return TimeReader.amount(structure);
    }

    static Stat.Distance length(String amount, @Nullable String unit) {
        String word = unit == null ? "" : unit.toLowerCase(Locale.ROOT);
        LengthUnit known = word.startsWith("k")
                ? LengthUnit.KILOMETERS
                : word.startsWith("mi") ? LengthUnit.MILES : word.startsWith("m") ? LengthUnit.METERS : LengthUnit.FEET;
        return new Stat.Distance(Numerals.value(amount), known);
    }
}
