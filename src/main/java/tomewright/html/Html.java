package tomewright.html;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import tomewright.model.Inline;

/** Makes text safe to stand in HTML or XML, as content or as an attribute's value in quotes. */
public final class Html {
    private static final char LAST_REPLACED = '>';

    private Html() {}

    public static String escape(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c <= LAST_REPLACED && replacement(c) != null) {
                return append(new StringBuilder(text.length() + 16), text).toString();
            }
        }
        return text;
    }

    static StringBuilder append(StringBuilder html, String text) {
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            String replacement = c > LAST_REPLACED ? null : replacement(c);
            if (replacement != null) {
                html.append(text, from, at).append(replacement);
                from = at + 1;
            }
        }
        return from == 0 ? html.append(text) : html.append(text, from, text.length());
    }

    private static @Nullable String replacement(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> c < ' ' && c != '\n' && c != '\t' ? "" : null;
        };
    }

    /** The attributes that give an element's language, after a space. */
    public static String language(String tag, String direction) {
        return " lang=\"" + escape(tag) + "\" dir=\"" + direction + "\"";
    }

    public static String elementOf(Inline.Style style) {
        return requireNonNull(InlineHtml.TAGS.get(style));
    }
}
