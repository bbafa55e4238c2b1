package tomewright.link;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** A pattern for paths: {@code *} and {@code ?} stay within a folder, {@code **} does not, and {@code [a-c]} is a set. */
final class Glob {
    private static final Pattern TOKEN = Pattern.compile("(?s)\\*\\*+|\\[!?[^\\]]+]|.");

    private final String pattern;
    private final List<String> tokens;

    Glob(String pattern) {
        this.pattern = pattern;
        this.tokens =
                TOKEN.matcher(pattern).results().map(token -> token.group()).toList();
    }

    /** What every match begins with. */
    String prefix() {
        return pattern.split("[*?\\[]", 2)[0];
    }

    /** Keeps the set of offsets that the tokens so far can reach, so no pattern makes it backtrack. */
    boolean matches(String path) {
        var reached = new BitSet();
        reached.set(0);
        for (String token : tokens) {
            boolean star = token.startsWith("*");
            BitSet next = star ? reached : new BitSet();
            for (int at = reached.nextSetBit(0); at >= 0 && at < path.length(); at = reached.nextSetBit(at + 1)) {
                if (admits(token, path, at)) {
                    next.set(star ? at + 1 : path.offsetByCodePoints(at, 1));
                }
            }
            reached = next;
        }
        return reached.get(path.length());
    }

    private static boolean admits(String token, String path, int at) {
        char c = path.charAt(at);
        if (token.startsWith("*") || token.equals("?")) {
            return c != '/' || token.length() > 1;
        }
        if (!token.startsWith("[") || token.length() == 1) {
            return path.startsWith(token, at);
        }
        boolean negated = token.charAt(1) == '!';
        boolean inSet = false;
        for (int i = negated ? 2 : 1; i < token.length() - 1; i++) {
            boolean range = i + 2 < token.length() - 1 && token.charAt(i + 1) == '-';
            inSet |= range ? c >= token.charAt(i) && c <= token.charAt(i + 2) : c == token.charAt(i);
            i += range ? 2 : 0;
        }
        return c != '/' && inSet != negated;
    }
}
