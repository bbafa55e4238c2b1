package tomewright.kind.book;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Stat;
import tomewright.model.Value;

/** {@code V, S, M (a ruby worth 50 gp, which the spell consumes)}. */
final class ComponentsReader extends StatReader {
    private static final Pattern LETTERS = pattern("[vsm]{1,3}");
    private static final Pattern COST =
            pattern("(?<![\\d.,])(" + Numerals.PATTERN + ")\\+? ?(gp|sp|cp|ep|pp|gold|silver|copper)\\b");
    private static final Pattern CONSUMED = pattern("(?<!not |n't |n’t )\\bconsume[sd]?\\b");
    private static final Map<Character, Double> COINS_PER_GOLD =
            Map.of('p', 0.1, 'g', 1.0, 'e', 2.0, 's', 10.0, 'c', 100.0);

    @Override
    @Nullable
    Value parse(String text) {
        int open = text.indexOf('(');
        int close = text.lastIndexOf(')');
        String materials =
                open >= 0 && close > open ? text.substring(open + 1, close).strip() : "";
        boolean whole = open < 0 || (close > open && endsAt(text, close + 1));
        var letters = new StringBuilder();
        for (String word :
                Phrases.split((open < 0 ? text : text.substring(0, open)).toLowerCase(Locale.ROOT), ",;/. ")) {
            if (LETTERS.matcher(word).matches()) {
                letters.append(word);
            } else if (List.of("verbal", "somatic", "material").contains(word)) {
                letters.append(word.charAt(0));
            } else {
                whole = false;
            }
        }
        if (letters.isEmpty()) {
            return null;
        }
        boolean material = letters.indexOf("m") >= 0;
        var components = new Stat.Components(
                letters.indexOf("v") >= 0,
                letters.indexOf("s") >= 0,
                material,
                material && !materials.isEmpty() ? materials : null,
                cost(materials),
                CONSUMED.matcher(materials).find());
        return keeping(text, whole && (material || materials.isEmpty()), components);
    }

    /** All the prices named, added up. */
    private static double cost(String materials) {
        return COST.matcher(materials)
                .results()
                .mapToDouble(price -> Numerals.value(price.group(1))
                        / COINS_PER_GOLD.getOrDefault(
                                Character.toLowerCase(price.group(2).charAt(0)), 1.0))
                .sum();
    }

    @Override
    String phrase(Structure structure) {
        var words = new StringJoiner(", ");
        if (structure.flag("verbal", "v")) {
            words.add("V");
        }
        if (structure.flag("somatic", "s")) {
            words.add("S");
        }
        if (structure.flag("material", "m")) {
            String material = structure.text("material", "m");
            words.add("M" + (Phrases.flag(material).isPresent() ? "" : inBrackets(material)));
        }
        return words.toString();
    }

    @Override
    Value refine(Value value, Structure structure) {
        Optional<Double> cost = structure.value(ComponentsReader::price, "cost");
        Optional<Boolean> consumed = structure.value(Phrases::flag, "consumed");
        if (!(value instanceof Stat.Components read)) {
            return value;
        }
        return new Stat.Components(
                read.verbal(),
                read.somatic(),
                read.material(),
                read.materials(),
                cost.orElse(read.cost()),
                consumed.orElse(read.consumed()));
    }

    /** A number of gold pieces, or words that name coins. */
    private static Optional<Double> price(String text) {
        return Numerals.parse(text).stream()
                .boxed()
                .findAny()
                .or(() -> Optional.of(cost(text)).filter(gold -> gold > 0));
    }
}
