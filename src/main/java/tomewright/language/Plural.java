package tomewright.language;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.kind.book.Numerals;

/** The plural categories of Unicode's CLDR, which scripts get from {@code Intl.PluralRules}. */
enum Plural {
    ZERO,
    ONE,
    TWO,
    FEW,
    MANY,
    OTHER;

    private static final Set<String> FORMS =
            Arrays.stream(values()).map(Plural::form).collect(Collectors.toUnmodifiableSet());

    /** The last part of the key of a string for this category. */
    String form() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the last part of a key is a category, or an exact count such as {@code =0}. */
    static boolean isForm(String part) {
        return FORMS.contains(part) || part.startsWith("=");
    }

    /** A language that is not listed counts as English does. */
    static Plural of(String tag, double count) {
        double n = Math.abs(count);
        boolean whole = n == Math.rint(n);
        String language = tag.equalsIgnoreCase("pt-PT") ? "es" : tag.split("-", -1)[0].toLowerCase(Locale.ROOT);
        return switch (language) {
            case "id", "ja", "km", "ko", "lo", "ms", "my", "th", "vi", "yue", "zh" -> OTHER;
            case "fr", "pt" -> n < 2 ? ONE : millions(n);
            case "ca", "es", "it" -> n == 1 ? ONE : millions(n);
            case "am", "bn", "fa", "gu", "hi", "kn", "zu" -> n <= 1 ? ONE : OTHER;
            case "da" -> n > 0 && n < 2 ? ONE : OTHER;
            case "is", "mk" -> slavic(lastDigits(n), OTHER) == ONE ? ONE : OTHER;
            case "be", "ru", "uk" -> whole ? slavic(n, MANY) : OTHER;
            case "bs", "hr", "sr" -> slavic(lastDigits(n), OTHER);
            case "pl" -> !whole ? OTHER : n == 1 ? ONE : slavic(n, MANY) == FEW ? FEW : MANY;
            case "cs", "sk" -> !whole ? MANY : n == 1 ? ONE : within(n, 2, 4) ? FEW : OTHER;
            case "sl" -> !whole || within(n % 100, 3, 4) ? FEW : oneOrTwo(n % 100);
            case "lt" -> !whole ? MANY : n % 10 == 0 || within(n % 100, 11, 19) ? OTHER : n % 10 == 1 ? ONE : FEW;
            case "ro" -> n == 1 ? ONE : !whole || n == 0 || within(n % 100, 1, 19) ? FEW : OTHER;
            case "he" -> n > 0 && n < 1 ? ONE : oneOrTwo(n);
            case "ga" -> within(n, 3, 6) ? FEW : within(n, 7, 10) ? MANY : oneOrTwo(n);
            case "cy" -> n == 0 ? ZERO : n == 3 ? FEW : n == 6 ? MANY : oneOrTwo(n);
            case "ar" -> n == 0 ? ZERO : within(n % 100, 3, 10) ? FEW : within(n % 100, 11, 99) ? MANY : oneOrTwo(n);
            default -> n == 1 ? ONE : OTHER;
        };
    }

    private static Plural millions(double n) {
        return n > 0 && n % 1_000_000 == 0 ? MANY : OTHER;
    }

    private static Plural oneOrTwo(double n) {
        return n == 1 ? ONE : n == 2 ? TWO : OTHER;
    }

    /** By the last digit, except in the teens. */
    private static Plural slavic(double n, Plural rest) {
        return within(n % 100, 11, 14) ? rest : n % 10 == 1 ? ONE : within(n % 10, 2, 4) ? FEW : rest;
    }

    /** The digits after the point, or the number itself if it is whole. */
    private static double lastDigits(double n) {
        String digits = Numerals.plain(n);
        return Double.parseDouble(digits.substring(digits.indexOf('.') + 1));
    }

    private static boolean within(double n, int from, int to) {
        return n == Math.rint(n) && n >= from && n <= to;
    }
}
