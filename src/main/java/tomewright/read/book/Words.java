package tomewright.read.book;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.model.Names;

/** What a line says without its markup, and what its capitals tell. */
final class Words {
    private static final int LONGEST_TITLE = 70;
    private static final int MOST_TITLE_WORDS = 9;

    private record Unmarking(Pattern markup, Function<MatchResult, String> words) {
        Unmarking(String markup, Function<MatchResult, String> words) {
            this(Pattern.compile(markup), words);
        }
    }

    private static final List<Unmarking> MARKUP = List.of(
            new Unmarking("^[>\\s]*+(?:[-*+•] )?", found -> ""),
            new Unmarking(
                    ":[\\w-]{1,30}:`([^`<]{1,200})<[^`]{1,200}`",
                    found -> found.group(1).strip()),
            new Unmarking(
                    ":ref:`(?:\\w{1,30}:)?([^`]{1,200})`",
                    found -> found.group(1).replace('-', ' ')),
            new Unmarking(":[\\w-]{1,30}:`([^`]{1,200})`", found -> found.group(1)),
            new Unmarking("\\{@\\w{1,30} ([^|{}]{1,200})[^{}]{0,200}}", found -> found.group(1)),
            new Unmarking("\\[\\[(?:[^\\[\\]]{0,200}[|:])?([^\\[\\]]{1,200})]]", found -> found.group(1)),
            new Unmarking("(?<!!)\\[([^\\[\\]]{1,200})]\\([^()]{0,500}\\)", found -> found.group(1)),
            new Unmarking(
                    "<!--.{0,2000}?-->|</?(?!img)[a-zA-Z][^<>]{0,500}>|&(?:nb|em|en|thin)sp;|::|\\|", found -> " "),
            new Unmarking("&(?:minus|ndash);|(?<![-\\w])--(?=\\d)", found -> "-"),
            new Unmarking("&mdash;", found -> "—"),
            new Unmarking("&amp;", found -> "&"),
            new Unmarking("[*_`\\\\]++", found -> ""),
            new Unmarking("\\h{2,}+|[\\h&&[^ ]]", found -> " "));

    /** The words that a title leaves in lower case. */
    private static final Set<String> MINOR = Set.of(
            "a", "an", "and", "as", "at", "but", "by", "for", "from", "in", "into", "of", "on", "or", "per", "the",
            "to", "upon", "via", "with", "within", "without");

    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'’]*+");
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)");
    private static final Pattern LOOSE_END = Pattern.compile("(?i)(?:[,;+/-]|\\b(?:and|or|to|of|from|up|the|an?))$");

    private Words() {}

    static String of(String markup) {
        String text = markup;
        for (Unmarking each : MARKUP) {
            text = each.markup()
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(each.words().apply(found)));
        }
        return text.strip();
    }

    /** The letters alone, in lower case: small capitals often come out of a PDF with spaces among them. */
    static String letters(String words) {
        return WORD.matcher(words)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining())
                .toLowerCase(Locale.ROOT);
    }

    /** Whether these are a few words with a title's capitals. What is in brackets may be anything. */
    static boolean isTitle(String words) {
        String bare = withoutBrackets(words);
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

    static String withoutBrackets(String words) {
        return BRACKETS.matcher(words).replaceAll("").strip();
    }

    /** Whether a value cannot end as it does, and so goes on in the next line. */
    static boolean isUnfinished(String value) {
        return value.isEmpty()
                || value.lastIndexOf('(') > value.lastIndexOf(')')
                || (value.length() > 2
                        && LOOSE_END
                                .matcher(value)
                                .useTransparentBounds(true)
                                .region(Math.max(0, value.length() - 4), value.length())
                                .find());
    }

    /** A name that was set in capitals gets those of a title; any other stays as it is. */
    static String name(String words) {
        if (words.chars().anyMatch(Character::isLowerCase)) {
            return words;
        }
        return WORD.matcher(words).replaceAll(word -> {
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
