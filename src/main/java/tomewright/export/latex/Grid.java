package tomewright.export.latex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.PlainText;

/** Lays out a table: where each cell is, and how wide each column. Widths are estimates, in ems. */
final class Grid {
    private static final double COLUMN = 31;
    private static final double PAGE = 64;
    private static final double PADDING = 0.8;
    private static final int LINES_ON_A_PAGE = 55;
    private static final int MOST_COLUMNS = 60;
    private static final Block.Cell EMPTY = new Block.Cell(List.of(), false);

    /** A cell, from one column up to another. */
    record Slot(Block.Cell cell, int from, int to) {}

    private final List<List<Slot>> rows = new ArrayList<>();
    private final double[] least;
    private final double[] natural;
    private final double[] widths;

    Grid(Block.Table table) {
        place(table.head());
        place(table.body());
        int columns = slots().mapToInt(Slot::to).max().orElse(1);
        least = new double[columns];
        natural = new double[columns];
        Arrays.fill(least, PADDING + 1);
        Arrays.fill(natural, PADDING + 1);
        for (int row = 0; row < rows.size(); row++) {
            for (Slot slot : rows.get(row)) {
                measure(slot, row < table.head().size());
            }
        }
        widths = widthsIn(isWide() ? PAGE : COLUMN);
    }

    List<List<Slot>> rows() {
        return rows;
    }

    /** Whether a column of the page would break its words, or leave only one or two on a line. */
    boolean isWide() {
        return leastWidth() > COLUMN * 1.08 || (least.length > 3 && sum(natural) > 2.2 * COLUMN);
    }

    /** The width in which no word has to break. With less room the type is smaller. */
    double leastWidth() {
        return sum(least);
    }

    /** A cell's part of the table's width. */
    double share(Slot slot) {
        return widthOf(slot) / sum(widths);
    }

    /** A row cannot go on to another page, nor a cell hold an entry. */
    boolean fitsPage() {
        return least.length <= MOST_COLUMNS
                && slots().allMatch(slot -> slot.cell().content().stream()
                                .noneMatch(block -> block instanceof Block.Embedded || block instanceof Block.Listing)
                        && linesOf(slot)
                                        .mapToDouble(line -> Math.ceil(width(line) / widthOf(slot)))
                                        .sum()
                                <= LINES_ON_A_PAGE);
    }

    /** Below a cell that spans rows there are empty ones. */
    private void place(List<List<Block.Cell>> part) {
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        for (List<Block.Cell> cells : part) {
            List<Slot> row = new ArrayList<>();
            int column = 0;
            for (Block.Cell cell : cells) {
                for (; coveredUntil.getOrDefault(column, 0) > rows.size(); column++) {
                    row.add(new Slot(EMPTY, column, column + 1));
                }
                var slot = new Slot(cell, column, column + Math.max(1, Math.min(cell.columnSpan(), MOST_COLUMNS)));
                row.add(slot);
                for (; column < slot.to(); column++) {
                    coveredUntil.put(column, rows.size() + cell.rowSpan());
                }
            }
            rows.add(row);
        }
    }

    /** A heading may take several lines, so it asks for no more than its longest word. */
    private void measure(Slot slot, boolean heading) {
        double word = linesOf(slot)
                .flatMap(line -> Stream.of(line.split(" ")))
                .mapToDouble(Grid::width)
                .max()
                .orElse(0);
        double line = linesOf(slot).mapToDouble(Grid::width).max().orElse(0);
        double needed = Math.min(word, Tex.LONGEST_WORD * 0.55) * (slot.cell().header() ? 1.08 : 1);
        int span = slot.to() - slot.from();
        for (int column = slot.from(); column < slot.to(); column++) {
            least[column] =
                    Math.max(least[column], Math.max(needed, heading ? 0 : Math.min(line / 3, 9)) / span + PADDING);
            natural[column] = Math.max(
                    Math.max(natural[column], least[column]), heading ? 0 : Math.min(line, PAGE) / span + PADDING);
        }
    }

    /** Each column gets its least, and of the room that is left a part in step with what it lacks. */
    private double[] widthsIn(double room) {
        double lacking = sum(natural) - leastWidth();
        double given = lacking <= 0 ? 0 : Math.max(0, Math.min(1, (room - leastWidth()) / lacking));
        double spare = Math.max(0, room - sum(natural)) / least.length;
        return IntStream.range(0, least.length)
                .mapToDouble(column -> least[column] + given * (natural[column] - least[column]) + spare)
                .toArray();
    }

    private double widthOf(Slot slot) {
        return Arrays.stream(widths, slot.from(), slot.to()).sum();
    }

    private Stream<Slot> slots() {
        return rows.stream().flatMap(List::stream);
    }

    private static Stream<String> linesOf(Slot slot) {
        return PlainText.of(slot.cell().content()).lines();
    }

    private static double width(String text) {
        return text.codePoints()
                .mapToDouble(c -> " .,:;'()/ijlft".indexOf(c) >= 0
                        ? 0.3
                        : c == '—' || c > 0x2e80 || "mwMW%".indexOf(c) >= 0
                                ? 0.95
                                : Character.isUpperCase(c) ? 0.72 : 0.57)
                .sum();
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
