package tomewright.kind.book;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Value;

/** {@code Wizard 2, Druid 1}; {@code Sorcerer/Wizard 2} gives both the number. */
final class RanksReader extends StatReader {
    private static final Pattern RANK = pattern("(.*[^\\d: ]):? ?(\\d{1,6})");

    @Override
    @Nullable
    Value parse(String text) {
        Map<String, Integer> ranks = new LinkedHashMap<>();
        for (String part : Phrases.split(text, ",;")) {
            Matcher rank = RANK.matcher(part);
            if (!rank.matches()) {
                return null;
            }
            for (String name : Phrases.split(rank.group(1), "/")) {
                if (ranks.put(name.toLowerCase(Locale.ROOT), Integer.parseInt(rank.group(2))) != null) {
                    return null;
                }
            }
        }
        return ranks.isEmpty() ? null : new Value.Ranks(Collections.unmodifiableMap(ranks));
    }

    @Override
    String phrase(Structure structure) {
        return structure.pairs(TimeReader::amount);
    }
}
