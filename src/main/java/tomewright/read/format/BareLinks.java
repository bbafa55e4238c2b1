package tomewright.read.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.problem.Position;

/** Web addresses that stand in prose without any markup. */
public final class BareLinks {
    private static final Pattern OPENING = Pattern.compile("https?://[\\p{L}\\p{N}]");
    private static final String STOPS = "<>\"`|";
    private static final String PUNCTUATION = ".,;:!?'’”*_";

    private BareLinks() {}

    /** The offset after the address that begins at an offset, or −1 if none does. */
    public static int end(CharSequence text, int start) {
        Matcher opening = OPENING.matcher(text).region(start, text.length());
        if (!opening.lookingAt() || (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1)))) {
            return -1;
        }
        int end = start;
        int depth = 0;
        for (int at = start; at < text.length() && depth >= 0; at++) {
            char c = text.charAt(at);
            if (c <= ' ' || STOPS.indexOf(c) >= 0) {
                break;
            }
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            end = depth >= 0 && PUNCTUATION.indexOf(c) < 0 ? at + 1 : end;
        }
        return end;
    }

    public static Inline link(String address, Position position) {
        return new Inline.Link(new Target.Written(address, position), Inline.text(address));
    }

    /** Text with the addresses in it as links. */
    public static List<Inline> text(String text, Position position) {
        var line = new InlineBuilder();
        int from = 0;
        for (int start = text.indexOf("http"); start >= 0; start = text.indexOf("http", Math.max(from, start + 1))) {
            int end = end(text, start);
            if (end > 0) {
                line.add(text.substring(from, start)).add(link(text.substring(start, end), position));
                from = end;
            }
        }
        return line.add(text.substring(from)).build();
    }
}
