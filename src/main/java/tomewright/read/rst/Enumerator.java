package tomewright.read.rst;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;

/** The mark of an item in a numbered list, such as {@code 3.}, {@code (b)} or {@code iv)}. A {@code #} has number 0. */
record Enumerator(Block.Marker marker, int number, String punctuation, int width) {
    private static final Pattern FORM =
            Pattern.compile("(\\(?)(\\d{1,9}|#|[a-zA-Z]|[ivxlcdm]{2,15}|[IVXLCDM]{2,15})([.)])(?: +|$)");
    private static final String NUMERALS = "ivxlcdm";
    private static final int[] NUMERAL_VALUES = {1, 5, 10, 50, 100, 500, 1000};

    /** The enumerator that begins a line. The one before it tells whether a {@code v} is a letter or a numeral. */
    static Optional<Enumerator> read(String line, @Nullable Enumerator previous) {
        Matcher form = FORM.matcher(line);
        if (!form.lookingAt() || (!form.group(1).isEmpty() && form.group(3).equals("."))) {
            return Optional.empty();
        }
        String mark = form.group(2);
        String punctuation = form.group(1) + form.group(3);
        char first = mark.charAt(0);
        if (first == '#' || Character.isDigit(first)) {
            return Optional.of(new Enumerator(
                    Block.Marker.NUMBER, first == '#' ? 0 : Integer.parseInt(mark), punctuation, form.end()));
        }
        String lower = mark.toLowerCase(Locale.ROOT);
        boolean upper = Character.isUpperCase(first);
        Block.Marker numerals = upper ? Block.Marker.UPPER_ROMAN : Block.Marker.LOWER_ROMAN;
        boolean roman = mark.length() > 1
                || (previous == null ? lower.equals("i") : previous.marker() == numerals && NUMERALS.contains(lower));
        return Optional.of(
                roman
                        ? new Enumerator(numerals, roman(lower), punctuation, form.end())
                        : new Enumerator(
                                upper ? Block.Marker.UPPER_LETTER : Block.Marker.LOWER_LETTER,
                                lower.charAt(0) - 'a' + 1,
                                punctuation,
                                form.end()));
    }

    /** Whether this may be the next item after another. */
    boolean follows(Enumerator previous) {
        return punctuation.equals(previous.punctuation)
                && (number == 0 || (marker == previous.marker && number == previous.number + 1));
    }

    private static int roman(String numeral) {
        int total = 0;
        int largest = 0;
        for (int at = numeral.length() - 1; at >= 0; at--) {
            int value = NUMERAL_VALUES[NUMERALS.indexOf(numeral.charAt(at))];
            total += value < largest ? -value : value;
            largest = Math.max(largest, value);
        }
        return total;
    }
}
