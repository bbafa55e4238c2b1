package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.raw.Data;

/** A roll table's description and its rows. */
final class RollTables {
    private RollTables() {}

    static List<Block> blocks(Scope scope) {
        Data table = scope.document().data();
        List<List<Block.Cell>> rows = table.get("results").stream()
                .sorted(Comparator.comparingInt(result ->
                        result.get("range").stream().findFirst().orElse(result).integer(0)))
                .map(result -> List.of(cell(range(result), false), new Block.Cell(result(result, scope), false)))
                .toList();
        List<Block.Cell> head = List.of(
                cell(
                        table.isOn("formula")
                                ? table.text("formula")
                                : scope.words().say("table.roll"),
                        true),
                cell(scope.words().say("table.result"), true));
        List<Block> blocks = new ArrayList<>(scope.prose(scope.document().description()));
        blocks.add(new Block.Table(List.of(), List.of(head), rows));
        return List.copyOf(blocks);
    }

    private static String range(Data result) {
        return result.get("range").texts().stream().distinct().collect(Collectors.joining("–"));
    }

    /** Older results have a {@code text} for both name and description, and name a document by pack and id. */
    private static List<Block> result(Data result, Scope scope) {
        String collection = result.text("documentCollection");
        String uuid = result.isOn("documentId")
                ? (collection.contains(".") ? "Compendium." : "") + collection + "." + result.text("documentId")
                : result.text("documentUuid");
        Data name = uuid.isEmpty() ? result.get("name") : result.get("name").or(result.get("text"));
        List<Block> blocks = new ArrayList<>();
        if (!uuid.isEmpty()) {
            blocks.add(new Block.Paragraph(
                    List.of(new Links(scope).to(Uuid.parse(uuid), Inline.text(name.text()), result.position()))));
        } else if (name.isOn()) {
            blocks.add(Block.Paragraph.of(name.text()));
        }
        blocks.addAll(scope.prose(
                uuid.isEmpty() ? result.get("description").or(result.get("text")) : result.get("description")));
        return List.copyOf(blocks);
    }

    private static Block.Cell cell(String text, boolean header) {
        return new Block.Cell(List.of(Block.Paragraph.of(text)), header);
    }
}
