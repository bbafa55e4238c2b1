package tomewright.kind;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.model.Names;

/** Makes words for readers of the names that programmers give to things. */
public final class English {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[-_\\s]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern INITIALS = Pattern.compile("[b-df-hj-np-tv-xz]{2,3}|ac");
    private static final Pattern UNCHANGING =
            Pattern.compile("(?i).*(?:equipment|gear|ammunition|ammo|loot|ware|craft|[^isua]s)");

    private English() {}

    /** {@code spellLevel} gives "Spell Level", and {@code npc} "NPC". */
    public static String title(String key) {
        return BETWEEN_WORDS
                .splitAsStream(key)
                .filter(word -> !word.isEmpty())
                .map(word -> INITIALS.matcher(word).matches() && !word.equals("str")
                        ? word.toUpperCase(Locale.ROOT)
                        : Names.capitalise(word))
                .collect(Collectors.joining(" "));
    }

    static boolean isCamelCase(String key) {
        return key.chars().allMatch(Character::isLetterOrDigit)
                && BETWEEN_WORDS.matcher(key).find();
    }

    /** A noun that is a plural already, or has none, stays as it is. */
    public static String plural(String noun) {
        if (UNCHANGING.matcher(noun).matches()) {
            return noun;
        }
        if (noun.matches(".*[^aeou]y")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun + (noun.matches("(?!.*[mM]ech$).*(?:[sxz]|[cs]h|[hH]ero)") ? "es" : "s");
    }
}
