package tomewright.read.fivetools.copy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates JavaScript's regular expressions into Java's, which are stricter in places and richer in others. */
final class JavaScriptPatterns {
    /**
     * Matches anywhere, but under transparent bounds asks for the text's length. It goes wherever a match can advance
     * without reading a character, so that those steps can be counted too.
     */
    private static final String TICK = "(?=)";

    private static final String ESCAPE =
            "\\\\(?:u\\p{XDigit}{4}|x\\p{XDigit}{2}|c[A-Za-z]|[pP]\\{[\\w=]+}|k<\\w+>|[1-9]\\d?|.)";
    private static final Pattern TOKEN = Pattern.compile("(?s)" + ESCAPE + "|\\[\\^?]|\\{\\d+(?:,\\d*)?}|.");

    private JavaScriptPatterns() {}

    static Pattern compile(String source, String flags) {
        var java = new StringBuilder();
        boolean inClass = false;
        Matcher tokens = TOKEN.matcher(source);
        while (tokens.find()) {
            String token = tokens.group();
            java.append(inClass ? inClass(token) : outsideClass(token, flags.contains("m")));
            inClass = inClass ? token.startsWith("\\") || !token.endsWith("]") : token.equals("[");
        }
        return Pattern.compile(java.toString(), flags(flags));
    }

    static int flags(String flags) {
        return (flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                | (flags.contains("m") ? Pattern.MULTILINE : 0)
                | (flags.contains("s") ? Pattern.DOTALL : 0);
    }

    private static String outsideClass(String token, boolean multiline) {
        return switch (token) {
            case "{" -> "\\{";
            case "[]" -> "[^\\s\\S]";
            case "[^]" -> "[\\s\\S]";
            case ")", "|" -> TICK + token;
            case "$" -> ticking(multiline ? "$" : "\\z");
            case "^", "\\b", "\\B" -> ticking(token);
            default -> token.matches("\\\\(?:[1-9]\\d?|k<.*)") ? ticking(token) : escaped(token);
        };
    }

    private static String inClass(String token) {
        return switch (token) {
            case "[", "[]", "[^]", "&" -> "\\" + token;
            case "\\b" -> "\\x08";
            default -> escaped(token);
        };
    }

    /** After a backslash, a letter that means nothing to JavaScript stands for itself. */
    private static String escaped(String token) {
        return switch (token) {
            case "\\s" -> "[\\s\\p{Z}]";
            case "\\S" -> "[^\\s\\p{Z}]";
            case "\\v" -> "\\x0B";
            case "\\0" -> "\\x00";
            default -> token.matches("\\\\[A-Za-z&&[^dDwWfnrt]]") ? token.substring(1) : token;
        };
    }

    private static String ticking(String token) {
        return "(?:" + token + TICK + ")";
    }
}
