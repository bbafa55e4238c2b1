package tomewright.read.book;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import tomewright.model.Names;

/** The capitals of a title. */
final class Titles {
    private static final int LONGEST_TITLE = 70;
    private static final int MOST_TITLE_WORDS = 9;

    /** The words that a title leaves in lower case. */
    private static final Set<String> MINOR = Set.of(
            "a", "an", "and", "as", "at", "but", "by", "for", "from", "in", "into", "of", "on", "or", "per", "the",
            "to", "upon", "via", "with", "within", "without");

    private Titles() {}

    /** Whether these are a few words with a title's capitals. What is in brackets may be anything. */
    static boolean isOne(String words) {
        String bare = LineWords.withoutBrackets(words);
        if (bare.isEmpty() || bare.length() > LONGEST_TITLE || ".,;:".indexOf(bare.charAt(bare.length() - 1)) >= 0) {
            return false;
        }
        List<String> parts = List.of(bare.split(" +", -1));
        return parts.size() <= MOST_TITLE_WORDS
                && Character.isUpperCase(bare.charAt(bare.length() > 1 && "“\"‘".indexOf(bare.charAt(0)) >= 0 ? 1 : 0))
                && !bare.contains("(")
                && !MINOR.contains(parts.get(parts.size() - 1))
                && parts.stream().allMatch(part -> MINOR.contains(part) || !Character.isLowerCase(part.charAt(0)));
    }

    /** A name that was set in capitals gets those of a title; any other stays as it is. */
    static String name(String words) {
        if (words.chars().anyMatch(Character::isLowerCase)) {
            return words;
        }
        return LineWords.WORD.matcher(words).replaceAll(word -> {
            String lower = word.group().toLowerCase(Locale.ROOT);
            if (lower.matches("i{2,3}|iv|vi{1,3}|ix")) {
                return word.group();
            }
            return word.start() > 0 && word.end() < words.length() && MINOR.contains(lower)
                    ? lower
                    : Names.capitalise(lower);
        });
    }
}
