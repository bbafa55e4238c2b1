package tomewright.export.fivetools;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The set phrases of a stat block that 5etools has tags for. Each tag shows the very words that it replaces. */
final class Phrases {
    private static final Pattern PHRASE = Pattern.compile("\\bDC (\\d{1,3})\\b"
            + "|\\(Recharge (?:([1-5])[-–])?6\\)"
            + "|\\b(Melee or Ranged|Melee|Ranged) (?:(Weapon|Spell) Attack|Attack Roll):"
            + "|(?:^|(?<=\\. ))Hit:(?= |$)");
    private static final Pattern LABEL = Pattern.compile("\\{@(?:atkr? [a-z,]+|h)} ?");

    private Phrases() {}

    static String tagged(String text) {
        return PHRASE.matcher(text)
                .replaceAll(
                        found -> tag(found.group(1), found.group(2), found.group(3), found.group(4), found.group()));
    }

    private static String tag(
            @Nullable String dc,
            @Nullable String lowest,
            @Nullable String reach,
            @Nullable String means,
            String phrase) {
        if (dc != null) {
            return Tags.tag("dc", dc);
        } else if (reach != null) {
            return Tags.tag(
                    means == null ? "atkr" : "atk",
                    Stream.of(reach.split(" or "))
                            .map(word -> initial(word) + initial(means))
                            .collect(Collectors.joining(",")));
        }
        return phrase.equals("Hit:") ? "{@h}" : lowest == null ? "{@recharge}" : Tags.tag("recharge", lowest);
    }

    private static String initial(@Nullable String word) {
        return word == null ? "" : word.substring(0, 1).toLowerCase(Locale.ROOT);
    }

    /** Whether a string is one of the tags that are in italics by themselves. */
    static boolean isLabel(String tagged) {
        return LABEL.matcher(tagged).matches();
    }

    /** The tag for a hit brings its own space. */
    static String tidy(String tagged) {
        return tagged.replace("{@h} ", "{@h}").strip();
    }
}
