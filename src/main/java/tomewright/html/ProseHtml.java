package tomewright.html;

import java.util.List;
import java.util.Map;
import tomewright.language.Strings;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;

/** Writes the linked prose of one page or entry. */
public final class ProseHtml {
    private static final int DEEPEST_HEADING = 6;
    private static final Map<Block.Marker, String> LIST_TYPES = Map.of(
            Block.Marker.LOWER_LETTER,
            "a",
            Block.Marker.UPPER_LETTER,
            "A",
            Block.Marker.LOWER_ROMAN,
            "i",
            Block.Marker.UPPER_ROMAN,
            "I");

    /** Writes the blocks whose look is a theme's to decide. The level is the one for their own titles. */
    public interface Widgets {
        String embedded(Block.Embedded entry, int level);

        String listing(Block.Listing listing, int level);
    }

    private final InlineHtml inlines;
    private final Strings strings;
    private final Widgets widgets;
    private final int titleLevel;
    private int level;

    /** Prose below a title of some level. Only prose on its own page, where that level is 1, has ids. */
    public ProseHtml(Links links, int titleLevel, Strings strings, Widgets widgets) {
        this(new InlineHtml(links, titleLevel == 1), titleLevel, strings, widgets);
    }

    private ProseHtml(InlineHtml inlines, int titleLevel, Strings strings, Widgets widgets) {
        this.inlines = inlines;
        this.strings = strings;
        this.widgets = widgets;
        this.titleLevel = titleLevel;
        this.level = titleLevel;
    }

    /** The level below another, as far as HTML has levels. */
    public static int below(int level) {
        return Math.min(level + 1, DEEPEST_HEADING);
    }

    /** A writer for a section of this prose, whose title is one level down. */
    public ProseHtml section() {
        return new ProseHtml(inlines, below(titleLevel), strings, widgets);
    }

    public String blocks(List<Block> blocks) {
        var html = new StringBuilder();
        level = titleLevel;
        write(blocks, html);
        return html.toString();
    }

    public String line(List<Inline> line) {
        var html = new StringBuilder();
        inlines.write(line, html);
        return html.toString();
    }

    private void write(List<Block> blocks, StringBuilder html) {
        for (Block block : blocks) {
            write(block, html);
        }
    }

    private void write(Block block, StringBuilder html) {
        if (block instanceof Block.Paragraph paragraph) {
            element("p", "", paragraph.content(), html);
        } else if (block instanceof Block.Heading heading) {
            level = Math.min(titleLevel + heading.level(), DEEPEST_HEADING);
            element("h" + level, inlines.id(heading.id(), new StringBuilder()).toString(), heading.content(), html);
        } else if (block instanceof Block.ItemList list) {
            list(list, html);
        } else if (block instanceof Block.Table table) {
            table(table, html);
        } else if (block instanceof Block.TermList list) {
            terms(list, html);
        } else if (block instanceof Block.Rubric rubric) {
            element("p", " class=\"rubric\"", rubric.content(), html);
        } else if (block instanceof Block.Literal literal) {
            Html.append(html.append("<pre><code>"), literal.text()).append("</code></pre>\n");
        } else if (block instanceof Block.Divider) {
            html.append("<hr>\n");
        } else if (block instanceof Block.Anchor anchor) {
            inlines.anchor(anchor.id(), html);
        } else if (block instanceof Block.Embedded entry) {
            html.append(widgets.embedded(entry, below(level)));
        } else if (block instanceof Block.Listing listing) {
            html.append(widgets.listing(listing, below(level)));
        } else {
            container(block, html);
        }
    }

    private void container(Block block, StringBuilder html) {
        if (block instanceof Block.Quote quote) {
            write(quote.content(), html.append("<blockquote>\n"));
            element("p", " class=\"attribution\"", quote.attribution(), html).append("</blockquote>\n");
        } else if (block instanceof Block.Aside aside) {
            InlineHtml.attribute(html.append("<div role=\"note\""), "class", "aside " + aside.flavour())
                    .append(">\n");
            List<Inline> title = aside.title().isEmpty()
                    ? Inline.text(strings.find("aside." + aside.flavour()).orElse(""))
                    : aside.title();
            write(aside.content(), element("p", " class=\"aside-title\"", title, html));
            html.append("</div>\n");
        } else if (block instanceof Block.Division division) {
            write(
                    division.content(),
                    InlineHtml.attribute(html.append("<div"), "class", String.join(" ", division.classes()))
                            .append(">\n"));
            html.append("</div>\n");
        } else if (block instanceof Block.Details details) {
            List<Inline> summary =
                    details.summary().isEmpty() ? Inline.text(strings.get("prose.details")) : details.summary();
            write(details.content(), element("summary", "", summary, html.append("<details>")));
            html.append("</details>\n");
        } else if (block instanceof Block.Figure figure) {
            inlines.write(figure.picture(), html.append("<figure>"));
            (figure.caption().isEmpty() ? html : tight("figcaption", "", figure.caption(), html)).append("</figure>\n");
        } else if (block instanceof Block.Footnote note) {
            inlines.id(note.id(), html.append("<div class=\"footnote\" role=\"note\""))
                    .append("><span class=\"footnote-mark\">[");
            tight("div", "", note.content(), Html.append(html, note.mark()).append("]</span> "))
                    .append("</div>\n");
        } else {
            throw new IllegalArgumentException("not linked: " + block.getClass().getSimpleName());
        }
    }

    private void list(Block.ItemList list, StringBuilder html) {
        String tag = list.marker() == Block.Marker.BULLET ? "ul" : "ol";
        html.append('<').append(tag);
        if (LIST_TYPES.containsKey(list.marker())) {
            html.append(" type=\"").append(LIST_TYPES.get(list.marker())).append('"');
        }
        html.append(list.start() == 1 || tag.equals("ul") ? "" : " start=\"" + list.start() + "\"")
                .append(">\n");
        list.items().forEach(item -> tight("li", "", item, html).append('\n'));
        html.append("</").append(tag).append(">\n");
    }

    private void terms(Block.TermList list, StringBuilder html) {
        html.append("<dl>\n");
        for (Block.Term term : list.terms()) {
            inlines.write(term.term(), html.append("<dt>"));
            tight("dd", "", term.meaning(), html.append("</dt>")).append('\n');
        }
        html.append("</dl>\n");
    }

    /** A table scrolls by itself on a narrow screen, which a keyboard must be able to do too. */
    private void table(Block.Table table, StringBuilder html) {
        element("caption", "", table.caption(), html.append("<div class=\"table-scroll\" tabindex=\"0\"><table>\n"));
        rows("thead", table.head(), html);
        rows("tbody", table.body(), html);
        html.append("</table></div>\n");
    }

    private void rows(String section, List<List<Block.Cell>> rows, StringBuilder html) {
        if (rows.isEmpty()) {
            return;
        }
        html.append('<').append(section).append(">\n");
        for (List<Block.Cell> row : rows) {
            html.append("<tr>");
            for (Block.Cell cell : row) {
                String attributes = (cell.columnSpan() > 1 ? " colspan=\"" + cell.columnSpan() + "\"" : "")
                        + (cell.rowSpan() > 1 ? " rowspan=\"" + cell.rowSpan() + "\"" : "")
                        + (cell.alignment() == Block.Alignment.NONE
                                ? ""
                                : " class=\"align-"
                                        + Names.identifier(cell.alignment().name()) + "\"");
                tight(cell.header() && !cell.content().isEmpty() ? "th" : "td", attributes, cell.content(), html);
            }
            html.append("</tr>\n");
        }
        html.append("</").append(section).append(">\n");
    }

    /** An element whose first paragraph needs no tags of its own, if it is the only one. */
    private StringBuilder tight(String tag, String attributes, List<Block> content, StringBuilder html) {
        html.append('<').append(tag).append(attributes).append('>');
        if (!content.isEmpty()
                && content.get(0) instanceof Block.Paragraph first
                && content.stream().skip(1).allMatch(Block.ItemList.class::isInstance)) {
            inlines.write(first.content(), html);
            write(content.subList(1, content.size()), html);
        } else {
            write(content, html);
        }
        return html.append("</").append(tag).append('>');
    }

    /** An element that holds one line; nothing if the line is empty and nothing may link to it. */
    private StringBuilder element(String tag, String attributes, List<Inline> content, StringBuilder html) {
        if (content.isEmpty() && !attributes.startsWith(" id=")) {
            return html;
        }
        inlines.write(content, html.append('<').append(tag).append(attributes).append('>'));
        return html.append("</").append(tag).append(">\n");
    }
}
