package tomewright.read.fivetools.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;
import tomewright.raw.Data;

/** The entry of type {@code table}, with what stands before and after it. */
final class Tables {
    /** As HTML has it. */
    private static final int WIDEST_CELL = 1_000;

    private final Prose prose;

    Tables(Prose prose) {
        this.prose = prose;
    }

    List<Block> table(Data entry) {
        List<Block.Alignment> alignments =
                entry.get("colStyles").items().stream().map(Tables::alignment).toList();
        List<Data> labelRows = entry.has("colLabels")
                ? List.of(entry.get("colLabels"))
                : entry.get("colLabelRows").items();
        List<Data> rowLabels = entry.get("rowLabels").items();
        List<List<Block.Cell>> head = labelRows.stream()
                .map(row -> labelled(rowLabels.isEmpty() ? null : List.of(), cells(row, true, alignments)))
                .filter(row -> !row.isEmpty())
                .toList();
        List<List<Block.Cell>> body = new ArrayList<>();
        for (Data row : entry.get("rows").stream().toList()) {
            List<Block> label = body.size() < rowLabels.size() ? content(rowLabels.get(body.size())) : List.of();
            body.add(labelled(
                    rowLabels.isEmpty() ? null : label, cells(row.get("row").or(row), false, alignments)));
        }
        List<Block> blocks = new ArrayList<>(prose.blocks(entry.get("intro"), Depth.BOXED));
        blocks.addAll(prose.blocks(entry.get("entries"), Depth.BOXED));
        blocks.add(new Block.Table(prose.line(entry.get("caption").or(entry.get("name"))), head, body));
        blocks.addAll(prose.blocks(entry.get("footnotes"), Depth.BOXED));
        blocks.addAll(prose.blocks(entry.get("outro"), Depth.BOXED));
        return blocks;
    }

    private static List<Block.Cell> labelled(@Nullable List<Block> label, List<Block.Cell> cells) {
        return label == null
                ? cells
                : Stream.concat(Stream.of(new Block.Cell(label, true)), cells.stream())
                        .toList();
    }

    private List<Block.Cell> cells(Data row, boolean header, List<Block.Alignment> alignments) {
        List<Block.Cell> cells = new ArrayList<>();
        for (Data cell : row.items()) {
            int width = cell.text("type").startsWith("cell") ? cell.get("width").integer(1) : 1;
            cells.add(new Block.Cell(
                    prose.blocks(cell, Depth.BOXED),
                    header,
                    Math.max(1, Math.min(width, WIDEST_CELL)),
                    1,
                    cells.size() < alignments.size() ? alignments.get(cells.size()) : Block.Alignment.NONE));
        }
        return cells;
    }

    /** A cell's entry, or else the rolls that choose its row. */
    List<Block> content(Data cell) {
        Data roll = cell.get("roll");
        if (cell.has("entry") || !roll.exists()) {
            return prose.body(cell, Depth.BOXED);
        }
        UnaryOperator<String> padded = number -> roll.isOn("pad") && number.length() == 1 ? "0" + number : number;
        String low = padded.apply(
                roll.get("exact").or(roll.get("displayMin")).or(roll.get("min")).text());
        String high = padded.apply(roll.get("displayMax").or(roll.get("max")).text());
        return List.of(Block.Paragraph.of(high.isEmpty() || high.equals(low) ? low : low + "–" + high));
    }

    private static Block.Alignment alignment(Data style) {
        return style.text().contains("text-center")
                ? Block.Alignment.CENTER
                : style.text().contains("text-right") ? Block.Alignment.RIGHT : Block.Alignment.NONE;
    }
}
