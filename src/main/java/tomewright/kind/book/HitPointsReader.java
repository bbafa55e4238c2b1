package tomewright.kind.book;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.dice.DiceSum;
import tomewright.model.Stat;
import tomewright.model.Value;

/** {@code 7 (2d6)}, {@code 2d6}, {@code 7}. An average that is given stands, whatever the dice say. */
final class HitPointsReader extends StatReader {
    private static final Pattern AVERAGE =
            pattern("(" + Numerals.PATTERN + ")(?: ?hp)?(?: ?\\(([^()]*)\\)|(?=$|[,;]))");

    @Override
    @Nullable
    Value parse(String text) {
        Matcher given = AVERAGE.matcher(text);
        if (!given.lookingAt()) {
            return DiceSum.parse(text)
                    .map(dice -> new Stat.HitPoints(Math.max(1, dice.average()), dice))
                    .orElse(null);
        }
        DiceSum dice =
                given.group(2) == null ? null : DiceSum.parse(given.group(2)).orElse(null);
        double average = Numerals.value(given.group(1));
        boolean whole =
                given.end() == text.length() && (given.group(2) == null || dice != null) && average == (long) average;
        return keeping(text, whole, new Stat.HitPoints((long) average, dice));
    }

    @Override
    String phrase(Structure structure) {
        String average = structure.text("average", "value");
        String dice = structure.text("dice", "formula");
        return average.isEmpty() ? dice : average + inBrackets(dice);
    }
}
