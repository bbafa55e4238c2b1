package tomewright.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Rewriter;

/** Reshapes prose for a target that is plainer than HTML. */
public final class Layouts {
    private Layouts() {}

    /** The prose with its headings some levels lower. */
    public static List<Block> lowered(List<Block> prose, int levels) {
        return new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                into.add(
                        block instanceof Block.Heading heading
                                ? new Block.Heading(heading.level() + levels, heading.content(), heading.id())
                                : block.rewrite(this));
            }
        }.blocks(prose);
    }

    /** Every line of some prose, with breaks between them. */
    public static List<Inline> oneLine(List<Block> prose) {
        List<Inline> all = new ArrayList<>();
        new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                if (block instanceof Block.Literal literal) {
                    literal.text().lines().forEach(line -> inlines(List.of(new Inline.Code(line))));
                }
                block.rewrite(this);
            }

            @Override
            public List<Inline> inlines(List<Inline> line) {
                all.addAll(all.isEmpty() || line.isEmpty() ? List.of() : List.of(new Inline.LineBreak()));
                all.addAll(line);
                return line;
            }
        }.blocks(prose);
        return all;
    }

    public static boolean hasMergedCells(Block.Table table) {
        return Stream.concat(table.head().stream(), table.body().stream())
                .flatMap(List::stream)
                .anyMatch(cell -> cell.columnSpan() > 1 || cell.rowSpan() > 1);
    }

    /** The table with a cell at every place: what a merged cell covered besides its first place is empty. */
    public static Block.Table unmerged(Block.Table table) {
        return new Block.Table(table.caption(), unmerged(table.head()), unmerged(table.body()));
    }

    private static List<List<Block.Cell>> unmerged(List<List<Block.Cell>> rows) {
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        List<List<Block.Cell>> grid = new ArrayList<>();
        for (List<Block.Cell> row : rows) {
            List<Block.Cell> cells = new ArrayList<>();
            for (Block.Cell cell : row) {
                while (coveredUntil.getOrDefault(cells.size(), 0) > grid.size()) {
                    cells.add(new Block.Cell(List.of(), cell.header()));
                }
                for (int part = 0; part < cell.columnSpan(); part++) {
                    coveredUntil.put(cells.size(), grid.size() + cell.rowSpan());
                    cells.add(new Block.Cell(
                            part == 0 ? cell.content() : List.of(), cell.header(), 1, 1, cell.alignment()));
                }
            }
            grid.add(cells);
        }
        return grid;
    }

    static List<Inline> labelled(String label, List<Inline> value) {
        return Stream.concat(
                        Stream.of(new Inline.Styled(Inline.Style.STRONG, Inline.text(label)), new Inline.Text(" ")),
                        value.stream())
                .toList();
    }

    static Block.Cell cell(List<Inline> content, boolean header) {
        return new Block.Cell(content.isEmpty() ? List.of() : List.of(new Block.Paragraph(content)), header);
    }
}
