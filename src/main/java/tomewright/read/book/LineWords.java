package tomewright.read.book;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a line says without its markup. */
final class LineWords {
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

    static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}'’]*+");
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)");
    private static final Pattern LOOSE_END = Pattern.compile("(?i)(?:[,;+/-]|\\b(?:and|or|to|of|from|up|the|an?))$");

    private LineWords() {}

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
}
