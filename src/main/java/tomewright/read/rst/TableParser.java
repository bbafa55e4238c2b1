package tomewright.read.rst;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.problem.Excerpt;

/** Finds where a drawn table ends, and reads its cells. One that does not line up is shown as it was typed. */
final class TableParser {
    private static final Pattern GRID_TOP = Pattern.compile("\\+-[-+]*-\\+");
    private static final Pattern SIMPLE_TOP = Pattern.compile("=++ ++=[= ]*+");
    private static final Pattern SIMPLE_BORDER = Pattern.compile("=[= ]*+");

    private final List<Excerpt> lines;
    private final Rst rst;

    TableParser(List<Excerpt> lines, Rst rst) {
        this.lines = lines;
        this.rst = rst;
    }

    Optional<Construct> table(int start) {
        if (GRID_TOP.matcher(text(start)).matches()) {
            int end = start;
            while (text(end).startsWith("+") || text(end).startsWith("|")) {
                end++;
            }
            return Optional.of(read(start, end, GridTable::read));
        }
        return SIMPLE_TOP.matcher(text(start)).matches()
                ? Optional.of(read(start, endOfSimple(start), SimpleTable::read))
                : Optional.empty();
    }

    /** A simple table ends at its third border, or at one that a blank line follows. */
    private int endOfSimple(int start) {
        int borders = 0;
        for (int at = start + 1; at < lines.size(); at++) {
            if (SIMPLE_BORDER.matcher(text(at)).matches()
                    && (++borders == 2 || text(at + 1).isEmpty())) {
                return at + 1;
            }
        }
        int end = start;
        while (!text(end).isEmpty()) {
            end++;
        }
        return end;
    }

    private Construct read(int start, int end, Function<Canvas, Optional<List<List<DrawnCell>>>> shape) {
        List<Excerpt> drawn = lines.subList(start, end);
        List<List<DrawnCell>> rows = shape.apply(new Canvas(drawn, true))
                .or(() -> shape.apply(new Canvas(drawn, false)))
                .orElse(null);
        if (rows == null) {
            Excerpt top = drawn.get(0);
            Excerpt odd = drawn.stream()
                    .filter(line -> top.text().startsWith("+") && line.length() != top.length())
                    .findFirst()
                    .orElse(top);
            rst.reading()
                    .problems()
                    .warning(
                            odd.start(),
                            "the borders of this table do not line up, so it is shown as it was typed",
                            "Keep each cell's text inside its column, or write the table as a list-table.");
            return new Construct(new Block.Literal(Excerpt.join(drawn).text()), end);
        }
        int headRows = (int) rows.stream()
                .takeWhile(row -> row.stream().anyMatch(DrawnCell::header))
                .count();
        List<List<Block.Cell>> cells =
                rows.stream().map(row -> row.stream().map(this::cell).toList()).toList();
        return new Construct(
                new Block.Table(List.of(), cells.subList(0, headRows), cells.subList(headRows, cells.size())), end);
    }

    /** A dash or a star alone in a cell means "nothing" to its author, not a list with one empty item. */
    private Block.Cell cell(DrawnCell drawn) {
        List<Excerpt> filled =
                drawn.lines().stream().filter(line -> !line.isBlank()).toList();
        List<Block> content = filled.size() == 1 && filled.get(0).length() == 1
                ? List.of(Block.Paragraph.of(filled.get(0).text().replace("\\", "")))
                : rst.blocks(drawn.lines());
        return new Block.Cell(content, drawn.header(), drawn.columnSpan(), drawn.rowSpan(), Block.Alignment.NONE);
    }

    private String text(int index) {
        return index < lines.size() ? lines.get(index).text() : "";
    }
}
