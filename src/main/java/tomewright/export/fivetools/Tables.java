package tomewright.export.fivetools;

import java.util.List;
import java.util.Map;
import tomewright.export.Layouts;
import tomewright.model.Block;

/** The members of a table, which are the same in prose and in an entity. */
final class Tables {
    private static final Map<Block.Alignment, String> STYLES =
            Map.of(Block.Alignment.CENTER, "text-center", Block.Alignment.RIGHT, "text-right");

    private final Entries prose;

    Tables(Entries prose) {
        this.prose = prose;
    }

    Json fill(Json json, Block.Table table) {
        if (Layouts.hasMergedCells(table)) {
            prose.lose("merged cells of tables are single ones");
        }
        Block.Table grid = Layouts.unmerged(table);
        List<List<String>> labels = grid.head().stream()
                .map(row -> row.stream()
                        .map(cell -> prose.line(Layouts.oneLine(cell.content())))
                        .toList())
                .toList();
        List<String> styles = grid.body().stream()
                .limit(1)
                .flatMap(List::stream)
                .map(cell -> STYLES.getOrDefault(cell.alignment(), ""))
                .toList();
        return json.put("caption", prose.line(grid.caption()))
                .put("colLabels", labels.size() == 1 ? labels.get(0) : null)
                .put("colLabelRows", labels.size() > 1 ? labels : null)
                .put("colStyles", styles.stream().allMatch(String::isEmpty) ? null : styles)
                .require(
                        "rows",
                        grid.body().stream()
                                .map(row -> row.stream()
                                        .map(cell -> prose.single(cell.content()))
                                        .toList())
                                .toList());
    }
}
