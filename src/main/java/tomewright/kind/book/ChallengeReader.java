package tomewright.kind.book;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Stat;
import tomewright.model.Value;

/** {@code 1/4}, {@code 0.25}, {@code 10 (5,900 XP)}, {@code 10 (XP 5,900; PB +4)}. */
final class ChallengeReader extends StatReader {
    private static final Pattern RATING = pattern("(?:cr ?)?(" + Numerals.PATTERN + ")(?![\\w/])");
    private static final Pattern REWARD =
            pattern(" ?\\((?:xp ?)?(" + Numerals.PATTERN + ")(?: ?xp)?(?:[;,] ?pb ?\\+?(\\d{1,2}))?(\\))?");

    @Override
    @Nullable
    Value parse(String text) {
        Matcher rating = RATING.matcher(text);
        if (!rating.lookingAt()) {
            return null;
        }
        double value = Numerals.value(rating.group(1));
        Matcher reward = REWARD.matcher(text).region(rating.end(), text.length());
        if (!reward.lookingAt()) {
            var derived = new Stat.Challenge(value, Arithmetic.xp(value), Arithmetic.proficiency(value));
            return keeping(text, rating.end() == text.length(), derived);
        }
        int proficiency = reward.group(2) == null ? Arithmetic.proficiency(value) : Integer.parseInt(reward.group(2));
        var given = new Stat.Challenge(value, (int) Numerals.value(reward.group(1)), proficiency);
        return keeping(text, reward.group(3) != null && reward.end() == text.length(), given);
    }

    @Override
    String phrase(Structure structure) {
        String xp = structure.text("xp");
        return structure.text("value", "rating", "cr") + inBrackets(xp.isEmpty() ? "" : xp + " XP");
    }

    @Override
    Value refine(Value value, Structure structure) {
        Optional<Integer> proficiency = structure.value(
                text -> Numerals.parseWhole(text).stream().boxed().findAny(), "proficiency");
        return value instanceof Stat.Challenge read && proficiency.isPresent()
                ? new Stat.Challenge(read.value(), read.xp(), proficiency.get())
                : value;
    }
}
