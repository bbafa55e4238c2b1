package tomewright.kind.book;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Stat.TimeUnit;
import tomewright.model.Value;

/** {@code 1 action}, {@code Bonus Action}, {@code 10 minutes}, {@code 1 reaction, when you fall}. */
final class TimeReader extends StatReader {
    /** The groups are the amount, if there is one, and the unit. */
    static final String SPAN = "(?:(" + Numerals.PATTERN
            + ")[ -]?|(?:one|an?) )?(bonus(?:[ _-]?action)?|reaction|action|round|rd|minute|min|hour|hr|day)s?\\b\\.?";

    private static final Pattern TIME = pattern(SPAN);
    private static final Pattern CONDITION = pattern("(?:[,;:] ?| (?=which|when|that|if|taken))(.+)| \\(([^()]+)\\)");

    @Override
    @Nullable
    Value parse(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.lookingAt()) {
            return null;
        }
        Matcher rest = CONDITION.matcher(text).region(time.end(), text.length());
        String condition = rest.matches() ? requireNonNullElse(rest.group(1), rest.group(2)) : null;
        return keeping(text, condition != null || time.end() == text.length(), span(time, condition));
    }

    @Override
    String phrase(Structure structure) {
        String condition = structure.text("condition");
        return amount(structure) + (condition.isEmpty() ? "" : ", " + condition);
    }

    static String amount(Structure structure) {
        return (structure.text("num", "number", "amount", "value") + " " + structure.text("unit")).strip();
    }

    static Stat.Time span(Matcher match, @Nullable String condition) {
        String word = match.group(2).toLowerCase(Locale.ROOT);
        TimeUnit unit =
                switch (word.charAt(0)) {
                    case 'a' -> TimeUnit.ACTION;
                    case 'b' -> TimeUnit.BONUS_ACTION;
                    case 'm' -> TimeUnit.MINUTE;
                    case 'h' -> TimeUnit.HOUR;
                    case 'd' -> TimeUnit.DAY;
                    default -> word.equals("reaction") ? TimeUnit.REACTION : TimeUnit.ROUND;
                };
        return new Stat.Time(match.group(1) == null ? 1 : Numerals.value(match.group(1)), unit, condition);
    }
}
