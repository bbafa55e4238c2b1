package tomewright.read.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import tomewright.model.Block;
import tomewright.model.Inline;

/** The block elements that prose may use. */
final class HtmlBlocks {
    static final Set<String> NAMES = Set.of(
            "p",
            "div",
            "section",
            "article",
            "center",
            "aside",
            "blockquote",
            "pre",
            "hr",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "ul",
            "ol",
            "li",
            "dl",
            "dt",
            "dd",
            "table",
            "caption",
            "colgroup",
            "col",
            "thead",
            "tbody",
            "tfoot",
            "tr",
            "th",
            "td",
            "details",
            "summary",
            "figure",
            "figcaption");

    private static final Map<String, Block.Marker> MARKERS = Map.of(
            "a",
            Block.Marker.LOWER_LETTER,
            "A",
            Block.Marker.UPPER_LETTER,
            "i",
            Block.Marker.LOWER_ROMAN,
            "I",
            Block.Marker.UPPER_ROMAN);
    private static final Map<String, Block.Alignment> ALIGNMENTS =
            Map.of("left", Block.Alignment.LEFT, "center", Block.Alignment.CENTER, "right", Block.Alignment.RIGHT);

    private final HtmlProse prose;

    HtmlBlocks(HtmlProse prose) {
        this.prose = prose;
    }

    List<Block> read(Element element) {
        List<Block> blocks = new ArrayList<>();
        if (!element.id().isEmpty()) {
            blocks.add(new Block.Anchor(element.id()));
        }
        String name = element.normalName();
        switch (name) {
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                blocks.add(new Block.Heading(name.charAt(1) - '0', prose.inlines(element)));
            case "blockquote" -> blocks.add(new Block.Quote(prose.blocks(element), List.of()));
            case "aside" -> blocks.add(new Block.Aside("sidebar", List.of(), prose.blocks(element)));
            case "pre" -> blocks.add(new Block.Literal(prose.preformatted(element)));
            case "hr" -> blocks.add(new Block.Divider());
            case "ul", "ol" -> blocks.add(list(element));
            case "dl" -> blocks.add(terms(element));
            case "table" -> blocks.add(table(element));
            case "details" ->
                blocks.add(new Block.Details(take(element, "summary", prose::inlines), prose.blocks(element)));
            case "figure" -> {
                List<Block> caption = take(element, "figcaption", prose::blocks);
                blocks.add(new Block.Figure(prose.inlines(element), caption));
            }
            default ->
                blocks.addAll(
                        element.classNames().isEmpty()
                                ? prose.blocks(element)
                                : List.of(
                                        new Block.Division(List.copyOf(element.classNames()), prose.blocks(element))));
        }
        // What stood between the items of a list or the rows of a table comes after them.
        if (List.of("ul", "ol", "dl", "table").contains(name)) {
            blocks.addAll(prose.blocks(element));
        }
        return blocks;
    }

    private Block list(Element list) {
        List<List<Block>> items =
                list.children().stream().map(item -> taken(item, prose::blocks)).toList();
        Block.Marker marker =
                list.nameIs("ul") ? Block.Marker.BULLET : MARKERS.getOrDefault(list.attr("type"), Block.Marker.NUMBER);
        return new Block.ItemList(marker, number(list, "start", 1), items);
    }

    private Block terms(Element list) {
        list.children().stream().filter(group -> group.nameIs("div")).forEach(Element::unwrap);
        List<Block.Term> terms = new ArrayList<>();
        for (Element child : list.children()) {
            if (child.nameIs("dt") || terms.isEmpty()) {
                terms.add(new Block.Term(taken(child, prose::inlines), List.of()));
            } else {
                Block.Term last = terms.remove(terms.size() - 1);
                terms.add(new Block.Term(
                        last.term(),
                        Stream.concat(last.meaning().stream(), taken(child, prose::blocks).stream())
                                .toList()));
            }
        }
        return new Block.TermList(List.copyOf(terms));
    }

    private Block table(Element table) {
        List<Inline> caption = take(table, "caption", prose::inlines);
        List<List<Block.Cell>> head = new ArrayList<>();
        List<List<Block.Cell>> body = new ArrayList<>();
        for (Element section : table.children()) {
            for (Element row : section.nameIs("colgroup") ? List.<Element>of() : section.children()) {
                List<Block.Cell> cells = row.children().stream().map(this::cell).toList();
                boolean heads = body.isEmpty()
                        && (section.nameIs("thead") || cells.stream().allMatch(Block.Cell::header));
                (heads ? head : body).add(cells);
            }
        }
        return new Block.Table(caption, List.copyOf(head), List.copyOf(body));
    }

    private Block.Cell cell(Element cell) {
        Block.Alignment alignment = ALIGNMENTS.getOrDefault(cell.attr("align"), Block.Alignment.NONE);
        int columns = number(cell, "colspan", 1);
        int rows = number(cell, "rowspan", 1);
        return new Block.Cell(taken(cell, prose::blocks), cell.nameIs("th"), columns, rows, alignment);
    }

    /** Reads the first child of a name, if there is one. */
    private static <T> List<T> take(Element parent, String name, Function<Element, List<T>> reader) {
        return parent.children().stream()
                .filter(child -> child.nameIs(name))
                .findFirst()
                .map(child -> taken(child, reader))
                .orElse(List.of());
    }

    /** Reads an element and empties it, so that its content is not read a second time. */
    private static <T> List<T> taken(Element element, Function<Element, List<T>> reader) {
        List<T> content = reader.apply(element);
        element.empty().clearAttributes();
        return content;
    }

    static int number(Element element, String attribute, int otherwise) {
        return element.attr(attribute).matches("[1-9]\\d{0,3}") ? Integer.parseInt(element.attr(attribute)) : otherwise;
    }
}
