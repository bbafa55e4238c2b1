package tomewright.read.fivetools.prose;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.raw.Data;

/** The entry of type {@code list}. */
final class Lists {
    private static final List<Map.Entry<String, Block.Marker>> MARKERS = List.of(
            Map.entry("list-decimal", Block.Marker.NUMBER),
            Map.entry("lower-roman", Block.Marker.LOWER_ROMAN),
            Map.entry("upper-roman", Block.Marker.UPPER_ROMAN),
            Map.entry("lower-alpha", Block.Marker.LOWER_LETTER),
            Map.entry("upper-alpha", Block.Marker.UPPER_LETTER));

    private Lists() {}

    static List<Block> read(Data entry, Prose prose) {
        List<List<Block>> items = Stream.concat(entry.get("entries").stream(), entry.get("items").stream())
                .map(item -> prose.blocks(item, Depth.BOXED))
                .filter(item -> !item.isEmpty())
                .toList();
        List<Block> list = items.isEmpty() ? List.of() : List.of(styled(entry, items));
        return entry.isOn("name") ? Prose.join(List.of(new Block.Rubric(prose.line(entry.get("name")))), list) : list;
    }

    private static Block styled(Data entry, List<List<Block>> items) {
        String style = entry.text("style");
        Block.Marker marker = MARKERS.stream()
                .filter(known -> style.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Block.Marker.BULLET);
        var list = new Block.ItemList(marker, entry.get("start").integer(1), items);
        return style.contains("list-hang") || style.contains("no-bullets")
                ? new Block.Division(List.of("unmarked"), List.of(list))
                : list;
    }
}
