package tomewright.kind.book;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Value;

/** {@code 15 foot cone}, {@code 20-foot-radius sphere}, {@code 10-foot radius}. */
final class AreaReader extends StatReader {
    private static final Pattern AREA = pattern(DistanceReader.LENGTH
            + "(?:[ ‑-]radius (?=sphere|cylinder|hemisphere|circle)|[ ‑-])"
            + "(cone|cube|cylinder|line|sphere|hemisphere|emanation|radius|square|circle|wall)\\b");

    @Override
    @Nullable
    Value parse(String text) {
        Matcher area = AREA.matcher(text);
        if (!area.lookingAt()) {
            return null;
        }
        Stat.Distance size = DistanceReader.length(area.group(1), area.group(2));
        return keeping(
                text,
                endsAt(text, area.end()),
                new Stat.Area(size, area.group(3).toLowerCase(Locale.ROOT)));
    }

    @Override
    String phrase(Structure structure) {
        String size = structure.phrase(TimeReader::amount, "range", "size", "radius");
        return ((size + " " + TimeReader.amount(structure)).strip() + " " + structure.text("shape", "type")).strip();
    }
}
