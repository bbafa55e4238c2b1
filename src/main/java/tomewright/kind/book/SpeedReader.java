package tomewright.kind.book;

import java.util.Collections;
import java.util.Locale;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Stat.Speed.Mode;
import tomewright.model.Value;

/** {@code 30 ft., fly 60 ft. (hover)}. */
final class SpeedReader extends StatReader {
    private static final Pattern PART = pattern("(?:(walk|burrow|climb|fly|swim)(?:m?ing)?(?: speed)?:? ?)?"
            + DistanceReader.LENGTH + "( ?\\(?hover\\)?)?");

    @Override
    @Nullable
    Value parse(String text) {
        SortedMap<Mode, Stat.Distance> modes = new TreeMap<>();
        boolean hover = false;
        boolean whole = true;
        for (String words : Phrases.split(text, ",;")) {
            Matcher part = PART.matcher(words);
            if (words.equalsIgnoreCase("hover")) {
                hover = true;
            } else if (part.lookingAt()) {
                Mode mode = part.group(1) == null
                        ? Mode.WALK
                        : Mode.valueOf(part.group(1).toUpperCase(Locale.ROOT));
                boolean first = modes.putIfAbsent(mode, DistanceReader.length(part.group(2), part.group(3))) == null;
                whole &= first && part.end() == words.length();
                hover |= part.group(4) != null;
            } else {
                whole = false;
            }
        }
        whole &= !hover || modes.containsKey(Mode.FLY);
        return modes.isEmpty()
                ? null
                : keeping(text, whole, new Stat.Speed(Collections.unmodifiableSortedMap(modes), hover));
    }

    @Override
    String phrase(Structure structure) {
        var parts = new StringJoiner(", ");
        String unit = structure.text("unit");
        for (Mode mode : Mode.values()) {
            String distance = structure.phrase(TimeReader::amount, Stat.word(mode));
            if (!distance.isEmpty()) {
                parts.add((Stat.word(mode) + " " + distance + " " + unit).strip());
            }
        }
        return (structure.flag("hover") ? parts.add("hover") : parts).toString();
    }
}
