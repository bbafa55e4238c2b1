package tomewright.kind.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Takes short phrases apart. */
public final class Phrases {
    private static final Set<String> YES = Set.of("true", "yes", "y", "on", "1", "x", "✓", "required");
    private static final Set<String> NO = Set.of("false", "no", "n", "off", "0", "none", "-", "–", "—");

    private Phrases() {}

    /** Words and the remark in brackets that ends them: {@code humanoid (goblinoid)}. */
    public record Noted(String words, String note) {}

    public static Optional<Noted> noted(String text) {
        int open = text.indexOf('(');
        return open > 0 && closing(text, open) == text.length() - 1
                ? Optional.of(new Noted(
                        text.substring(0, open).strip(),
                        text.substring(open + 1, text.length() - 1).strip()))
                : Optional.empty();
    }

    public static Optional<Boolean> flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    /** The items of a list written with commas or semicolons. A clause such as "a, b, and c from d" stays one item. */
    public static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        for (String group : split(text, ";")) {
            List<String> parts = split(group, ",");
            if (parts.stream().anyMatch(part -> endsSeries(part) && part.split(" ", -1).length > 3)) {
                items.add(group);
            } else {
                parts.forEach(part -> items.add(part.startsWith("and ") ? part.substring("and ".length()) : part));
            }
        }
        return items;
    }

    /** The parts between separators. Brackets, and a comma inside a number, separate nothing. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : 0;
            depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
            if (at == text.length() || (depth == 0 && separators.indexOf(c) >= 0 && !insideNumber(text, at))) {
                String part = text.substring(from, at).strip();
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                from = at + 1;
            }
        }
        return parts;
    }

    /** Where the bracket that opens at an offset closes, or −1. */
    static int closing(String text, int open) {
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static boolean endsSeries(String part) {
        return part.startsWith("and ") || part.startsWith("or ");
    }

    private static boolean insideNumber(String text, int at) {
        return text.charAt(at) == ','
                && at > 0
                && at + 1 < text.length()
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1));
    }
}
