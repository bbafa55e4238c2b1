package tomewright.kind.book;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Stat.Range;
import tomewright.model.Value;

/** {@code Self}, {@code Touch}, {@code 60 ft.}, {@code Self (15-foot cone)}. */
final class RangeReader extends StatReader {
    private static final Pattern WORD = pattern("(self|touch|sight|unlimited)\\.?");

    @Override
    @Nullable
    Value parse(String text) {
        Phrases.Noted noted = Phrases.noted(text).orElse(null);
        if (noted == null) {
            return reach(text);
        }
        if (!(reach(noted.words()) instanceof Range range)) {
            return null;
        }
        Value area = Stats.AREA.parse(noted.note());
        return keeping(text, area != null, new Range(range.type(), range.distance(), area));
    }

    private static @Nullable Value reach(String text) {
        Matcher word = WORD.matcher(text);
        if (word.matches()) {
            return new Range(Range.Type.valueOf(word.group(1).toUpperCase(Locale.ROOT)), null, null);
        }
        Value length = Stats.DISTANCE.parse(text);
        if (length != null && length.meaning() instanceof Stat.Distance distance) {
            return keeping(text, length instanceof Stat, new Range(Range.Type.DISTANCE, distance, null));
        }
        return null;
    }

    @Override
    String phrase(Structure structure) {
        String type = structure.text("type");
        String distance = (structure.phrase(TimeReader::amount, "distance", "range") + " "
                        + TimeReader.amount(structure))
                .strip();
        boolean measured = !distance.isEmpty() && (type.isEmpty() || type.equalsIgnoreCase("distance"));
        return (measured ? distance : type + inBrackets(distance))
                + inBrackets(structure.phrase(Stats.AREA::phrase, "shape", "area"));
    }
}
