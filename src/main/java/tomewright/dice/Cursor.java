package tomewright.dice;

/** A place in the text of a dice expression. Letters match in either case. */
final class Cursor {
    static final int NO_NUMBER = -1;
    private static final int MOST_DIGITS = 6;

    private final String text;
    private int at;

    Cursor(String text, int at) {
        this.text = text;
        this.at = at;
    }

    int offset() {
        return at;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    boolean digitAt(int ahead) {
        return peek(ahead) >= '0' && peek(ahead) <= '9';
    }

    void skipSpaces() {
        while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
            at++;
        }
    }

    boolean take(String word) {
        boolean found = text.regionMatches(true, at, word, 0, word.length());
        at += found ? word.length() : 0;
        return found;
    }

    /** Takes a word only if a number follows it. */
    boolean takeBeforeNumber(String word) {
        return digitAt(word.length()) && take(word);
    }

    /** Takes a sign, in any of the ways that it is typeset, and gives its ASCII form; 0 if none of these is next. */
    char takeOperator(String operators) {
        char operator =
                switch (peek(0)) {
                    case '−', '–' -> '-';
                    case '×' -> '*';
                    case '÷' -> '/';
                    default -> peek(0);
                };
        if (operators.indexOf(operator) < 0) {
            return 0;
        }
        at++;
        return operator;
    }

    /** Takes a whole number of up to six digits, or gives the fallback. */
    int number(int fallback) {
        int digits = 0;
        while (digits <= MOST_DIGITS && digitAt(digits)) {
            digits++;
        }
        if (digits == 0 || digits > MOST_DIGITS) {
            return fallback;
        }
        at += digits;
        return Integer.parseInt(text, at - digits, at, 10);
    }

    /** Takes a number that may have a fraction, such as Hero's 2.5 dice. */
    double decimal(int fallback) {
        int start = at;
        int whole = number(NO_NUMBER);
        if (whole == NO_NUMBER) {
            return fallback;
        }
        if (takeBeforeNumber(".") && number(NO_NUMBER) != NO_NUMBER) {
            return Double.parseDouble(text.substring(start, at));
        }
        return whole;
    }
}
