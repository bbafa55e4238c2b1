package tomewright.markdown;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Names;

/** Writes a table with pipes if they can hold it, and else in HTML. Its caption is for the dialect to write. */
final class MarkdownTable {
    private final MarkdownText text;
    private final MarkdownLine line;

    MarkdownTable(MarkdownText text, MarkdownLine line) {
        this.text = text;
        this.line = line;
    }

    String write(Block.Table table) {
        return fitsPipes(table)
                ? pipes(table, rows(table).mapToInt(List::size).max().orElse(0))
                : html(table);
    }

    static boolean fitsPipes(Block.Table table) {
        return table.head().size() <= 1
                && rows(table).anyMatch(row -> !row.isEmpty())
                && rows(table).flatMap(List::stream).allMatch(MarkdownTable::isOneLine);
    }

    private static Stream<List<Block.Cell>> rows(Block.Table table) {
        return Stream.concat(table.head().stream(), table.body().stream());
    }

    private static boolean isOneLine(Block.Cell cell) {
        return cell.columnSpan() == 1
                && cell.rowSpan() == 1
                && cell.content().size() <= 1
                && cell.content().stream().allMatch(Block.Paragraph.class::isInstance);
    }

    /** Pipes need a row of headings, so a table without one gets an empty one. */
    private String pipes(Block.Table table, int width) {
        List<Block.Cell> head =
                table.head().isEmpty() ? List.of() : table.head().get(0);
        List<Block.Cell> sample = table.body().isEmpty() ? head : table.body().get(0);
        var lines = new StringJoiner("\n").add(row(head, width));
        lines.add(IntStream.range(0, width)
                .mapToObj(column -> switch (column < sample.size()
                        ? sample.get(column).alignment()
                        : Block.Alignment.NONE) {
                    case LEFT -> ":---";
                    case CENTER -> ":---:";
                    case RIGHT -> "---:";
                    case NONE -> "---";
                })
                .collect(Collectors.joining("|", "|", "|")));
        table.body().forEach(row -> lines.add(row(row, width)));
        return lines.toString();
    }

    private String row(List<Block.Cell> cells, int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> column < cells.size() ? text(cells.get(column)) : "")
                // A row of nothing but dashes would be taken for the line below the headings.
                .map(cell -> cell.matches("[-: ]+") ? "\\" + cell : cell)
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private String text(Block.Cell cell) {
        return cell.content().isEmpty()
                ? ""
                : line.write(((Block.Paragraph) cell.content().get(0)).content())
                        .strip();
    }

    private String html(Block.Table table) {
        return "<table>\n" + section("thead", table.head()) + section("tbody", table.body()) + "</table>";
    }

    private String section(String section, List<List<Block.Cell>> rows) {
        return rows.isEmpty()
                ? ""
                : rows.stream()
                        .map(row ->
                                row.stream().map(this::cell).collect(Collectors.joining("\n", "<tr>\n", "\n</tr>\n")))
                        .collect(Collectors.joining("", "<" + section + ">\n", "</" + section + ">\n"));
    }

    private String cell(Block.Cell cell) {
        String attributes = (cell.columnSpan() > 1 ? " colspan=\"" + cell.columnSpan() + "\"" : "")
                + (cell.rowSpan() > 1 ? " rowspan=\"" + cell.rowSpan() + "\"" : "")
                + (cell.alignment() == Block.Alignment.NONE
                        ? ""
                        : " align=\"" + Names.identifier(cell.alignment().name()) + "\"");
        String tag = cell.header() ? "th" : "td";
        String content = text.blocks(cell.content());
        return content.matches("[\\p{L}\\p{N} ,.'/%–—]*")
                ? "<" + tag + attributes + ">" + content + "</" + tag + ">"
                : MarkdownText.element(tag, attributes, content);
    }
}
