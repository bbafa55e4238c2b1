package tomewright.kind.book;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Value;

/** {@code Dex +6, Con +13} or {@code Perception +4, Stealth +6}. Each number is a bonus, never a score. */
final class BonusesReader extends StatReader {
    private static final Pattern BONUS = pattern("(\\p{L}(?:[\\p{L} '’]*\\p{L})?):? ?([-+−–]? ?\\d{1,4})");

    @Override
    @Nullable
    Value parse(String text) {
        Map<String, Integer> bonuses = new LinkedHashMap<>();
        boolean whole = true;
        for (String part : Phrases.split(text, ",;")) {
            Matcher bonus = BONUS.matcher(part);
            if (bonus.lookingAt()) {
                String name = Stat.Ability.named(bonus.group(1))
                        .map(Stat::word)
                        .orElse(bonus.group(1).toLowerCase(Locale.ROOT));
                whole &= bonuses.putIfAbsent(
                                name, Numerals.parseWhole(bonus.group(2)).orElse(0))
                        == null;
                whole &= bonus.end() == part.length();
            } else {
                whole = false;
            }
        }
        return bonuses.isEmpty() ? null : keeping(text, whole, new Stat.Bonuses(Collections.unmodifiableMap(bonuses)));
    }

    @Override
    String phrase(Structure structure) {
        return structure.pairs(TimeReader::amount);
    }
}
