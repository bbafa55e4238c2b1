package tomewright.read.book;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import tomewright.problem.Excerpt;

/** Undoes what a typesetter did to a text: ligatures, special spaces, and the ends of lines. */
final class Typesetting {
    private static final Pattern LIGATURE = Pattern.compile("[\\ufb01-\\ufb04] (?=\\p{Ll})|[\\ufb00-\\ufb06]");
    private static final Pattern HYPHEN = Pattern.compile("-\\u00ad[\\u2010\\u2011]*+|[\\u2010\\u2011]++");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u2060\\f]|\\u00ad(?!\\h*+$)");

    /** Lines shorter than this say nothing about the width of a column. */
    private static final int SHORT = 24;

    private static final int NARROWEST = 34;

    /** Letters differ in width, so a full line may have this share of the usual number. */
    private static final double FULL = 0.85;

    private Typesetting() {}

    static List<Excerpt> lines(Excerpt text) {
        return text.lines().stream().map(Typesetting::plain).toList();
    }

    private static Excerpt plain(Excerpt line) {
        // A space often follows a ligature. No word ends in "fi" or "fl", so there it is none.
        String text = LIGATURE.matcher(line.text())
                .replaceAll(found -> Normalizer.normalize(found.group().strip(), Normalizer.Form.NFKC));
        text = INVISIBLE.matcher(HYPHEN.matcher(text).replaceAll("-")).replaceAll("");
        return text.equals(line.text()) ? line : line.decoded(0, text);
    }

    /** Tells which lines are full, and makes whole the words that were broken between two. */
    static List<Line> unwrap(List<Line> lines) {
        int[] lengths = lines.stream()
                .filter(line -> line.is(Line.Role.TEXT))
                .mapToInt(line -> line.words().length())
                .filter(length -> length >= SHORT)
                .sorted()
                .toArray();
        double width = Math.max(NARROWEST, lengths.length == 0 ? 0 : FULL * lengths[lengths.length * 3 / 4]);
        List<Line> measured = new ArrayList<>(lines);
        for (int at = 0; at + 1 < lines.size(); at++) {
            String next = lines.get(at + 1).words();
            int word = (next + " ").indexOf(' ');
            if (!next.isEmpty() && lines.get(at).words().length() + 1 + word > width) {
                measured.set(at, lines.get(at).filled());
            }
        }
        return new Hyphens(lines).mend(measured);
    }
}
