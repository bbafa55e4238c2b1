package tomewright.read.directive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.kind.book.Numerals;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.read.format.Markup;
import tomewright.read.format.Reading;

/** {@code table}, which gives a table a title, and {@code list-table}, which makes one of a list of lists. */
final class TableDirectives {
    private final Reading reading;
    private final Markup markup;

    TableDirectives(Reading reading, Markup markup) {
        this.reading = reading;
        this.markup = markup;
    }

    List<Block> table(Directive directive) {
        directive.expectOptions(reading.problems(), "align", "width", "widths");
        List<Block> blocks = new ArrayList<>(markup.blocks(directive.body()));
        List<Inline> title = markup.inlines(directive.argument());
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Table table) {
                blocks.set(i, new Block.Table(title, table.head(), table.body()));
                return blocks;
            }
        }
        return asWritten(
                directive,
                blocks,
                "this directive holds no table",
                "Indent a table below it. For an entry of the kind table, write \".. entry:: NAME\" with \":kind: table\".");
    }

    List<Block> listTable(Directive directive) {
        directive.expectOptions(reading.problems(), "header_rows", "stub_columns", "align", "width", "widths");
        int headerRows = Math.max(
                0, Numerals.parseWhole(directive.option("header_rows").text()).orElse(0));
        int stubColumns =
                Numerals.parseWhole(directive.option("stub_columns").text()).orElse(0);
        List<Block> blocks = markup.blocks(directive.body());
        List<List<List<Block>>> written =
                items(blocks).stream().map(TableDirectives::items).toList();
        if (written.isEmpty() || written.contains(List.of())) {
            return asWritten(
                    directive,
                    blocks,
                    "a list-table must be one list of rows, each a list of cells",
                    "Begin a row with \"* - \" and each further cell with \"  - \".");
        }
        List<List<Block.Cell>> rows = new ArrayList<>();
        for (List<List<Block>> cells : written) {
            boolean header = rows.size() < headerRows;
            rows.add(IntStream.range(0, cells.size())
                    .mapToObj(column -> new Block.Cell(cells.get(column), header || column < stubColumns))
                    .toList());
        }
        int head = Math.min(headerRows, rows.size());
        return List.of(new Block.Table(
                markup.inlines(directive.argument()),
                List.copyOf(rows.subList(0, head)),
                List.copyOf(rows.subList(head, rows.size()))));
    }

    private static List<List<Block>> items(List<Block> blocks) {
        return blocks.size() == 1 && blocks.get(0) instanceof Block.ItemList list ? list.items() : List.of();
    }

    private List<Block> asWritten(Directive directive, List<Block> body, String message, String remedy) {
        reading.problems().warning(directive.position(), message, remedy);
        return Stream.concat(Stream.of(new Block.Rubric(markup.inlines(directive.argument()))), body.stream())
                .toList();
    }
}
