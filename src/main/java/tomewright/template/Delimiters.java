package tomewright.template;

import java.util.regex.Pattern;

/** What encloses a tag. */
public enum Delimiters {
    BRACES("{{", "}}", "Write {{name}}, or {{{name}}} for markup, on one line."),
    /** For markup that is itself full of braces. */
    ANGLES("<<", ">>", "Write <<name>> on one line.");

    private final String open;
    private final String close;
    private final String advice;
    private final Pattern tag;
    private final Pattern string;

    Delimiters(String open, String close, String advice) {
        this.open = open;
        this.close = close;
        this.advice = advice;
        String inside = "([^" + open.charAt(0) + close.charAt(0) + "]*+)";
        this.tag = Pattern.compile(
                Pattern.quote(open) + "(\\{?)\\s*+([#^/&><$!=]?)" + inside + "(" + Pattern.quote(close) + ")?");
        this.string = Pattern.compile(Pattern.quote(open + "#t" + close) + inside + Pattern.quote(open + "/t" + close));
    }

    String open() {
        return open;
    }

    String close() {
        return close;
    }

    String around(String content) {
        return open + content + close;
    }

    /** How to write a tag. */
    String advice() {
        return advice;
    }

    /** Finds a tag. Its groups are a third brace, the sign, the name, and the end if there is one. */
    Pattern tag() {
        return tag;
    }

    /** Finds the key of an interface string. */
    Pattern string() {
        return string;
    }
}
