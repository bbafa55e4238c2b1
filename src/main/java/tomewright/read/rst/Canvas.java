package tomewright.read.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Lines;

/** The lines of a table as columns on a screen, where a Chinese character takes two and an accent none. */
final class Canvas {
    private final List<Excerpt> lines;

    /** For each line, the offset of the character in each column; null where the two are the same. */
    private final List<int @Nullable []> offsets = new ArrayList<>();

    /** Some editors draw every character one column wide, and their users line tables up by that. */
    Canvas(List<Excerpt> lines, boolean wideCharacters) {
        this.lines = lines;
        for (Excerpt line : lines) {
            offsets.add(line.text().chars().allMatch(c -> c < 0x300) ? null : columns(line.text(), wideCharacters));
        }
    }

    int height() {
        return lines.size();
    }

    int width(int row) {
        int[] columns = offsets.get(row);
        return columns == null ? lines.get(row).length() : columns.length;
    }

    /** The character in a column, or a space past the end of the line. */
    char at(int row, int column) {
        return column < width(row) ? lines.get(row).text().charAt(offset(row, column)) : ' ';
    }

    /** The text in a rectangle, dedented. Its bottom and right are not included. */
    List<Excerpt> cut(int top, int left, int bottom, int right) {
        List<Excerpt> cut = new ArrayList<>();
        for (int row = top; row < bottom; row++) {
            Excerpt piece = lines.get(row).slice(offset(row, left), offset(row, right));
            cut.add(piece.slice(0, piece.text().stripTrailing().length()));
        }
        return Lines.dedent(cut);
    }

    private int offset(int row, int column) {
        int[] columns = offsets.get(row);
        return column >= width(row) ? lines.get(row).length() : columns == null ? column : columns[column];
    }

    private static int[] columns(String text, boolean wideCharacters) {
        IntStream.Builder columns = IntStream.builder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (!wideCharacters || Character.getType(c) != Character.NON_SPACING_MARK) {
                columns.add(at);
            }
            if (wideCharacters && isWide(c)) {
                columns.add(at);
            }
        }
        return columns.build().toArray();
    }

    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115f)
                || (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0x1f300 && c <= 0x1faff)
                || (c >= 0x20000 && c <= 0x3fffd);
    }
}
