package tomewright.kind.book;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them: {@code 1,500}, {@code 1,5}, {@code 1/4}, {@code ½}, {@code −2}. */
public final class Numerals {
    /** Only those that people use: "20/60" is a weapon's two ranges, and "12/4" two pages. */
    private static final String FRACTION = "(?:1 ?[/⁄] ?[1-9]\\d?|2 ?[/⁄] ?3|3 ?[/⁄] ?4|[357] ?[/⁄] ?8)(?!\\d)";

    /** An unsigned number, for use in a larger pattern. It has no groups. */
    static final String PATTERN = "(?:\\d{0,6} ?[½¼¾⅛]|" + FRACTION
            + "|[1-9]\\d{0,2}(?:[, '’]\\d{3}){1,3}(?!\\d)(?:\\.\\d{1,9})?|\\d{1,12}(?:[.,]\\d{1,9})?|\\.\\d{1,9})";

    private static final Pattern SIGNED = Pattern.compile("([-+−–]?) ?(" + PATTERN + ")");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[, '’]\\d{3})+(?:\\.\\d+)?");
    private static final Map<Character, Double> GLYPHS = Map.of('½', 0.5, '¼', 0.25, '¾', 0.75, '⅛', 0.125);

    private Numerals() {}

    public static OptionalDouble parse(String text) {
        Matcher number = SIGNED.matcher(text);
        if (!number.matches()) {
            return OptionalDouble.empty();
        }
        double size = value(number.group(2));
        boolean negative = !number.group(1).isEmpty() && !number.group(1).equals("+");
        return OptionalDouble.of(negative && size != 0 ? -size : size);
    }

    public static OptionalInt parseWhole(String text) {
        double number = parse(text).orElse(Double.NaN);
        return number == (int) number ? OptionalInt.of((int) number) : OptionalInt.empty();
    }

    /** The number without grouping, exponent or needless zeros, alike in every language. */
    public static String plain(double number) {
        return number == (long) number
                ? Long.toString((long) number)
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** A challenge rating as books print it: {@code 1/4}, not {@code 0.25}. */
    public static String fraction(double number) {
        double inverse = 1 / number;
        return number > 0 && number < 1 && inverse == Math.rint(inverse) ? "1/" + plain(inverse) : plain(number);
    }

    /** The value of text that matches {@link #PATTERN}. */
    static double value(String text) {
        if (text.chars().allMatch(Character::isDigit)) {
            return Double.parseDouble(text);
        }
        Double glyph = GLYPHS.get(text.charAt(text.length() - 1));
        if (glyph != null) {
            return glyph
                    + Double.parseDouble(
                            "0" + text.substring(0, text.length() - 1).strip());
        }
        String[] fraction = text.split("[/⁄]", -1);
        if (fraction.length == 2) {
            return Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]);
        }
        return Double.parseDouble(
                GROUPED.matcher(text).matches() ? text.replaceAll("[, '’]", "") : text.replace(',', '.'));
    }
}
