package tomewright.export.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.RunIns;

/** Writes prose as the commands of the theme's {@code tomewright.sty}. */
final class ProseTex {
    private static final Tex PARAGRAPH_END = new Tex("\\par\n");

    private final Press press;
    private final LineTex lines;
    private final int titleLevel;

    /** For prose below a title of some level; a chapter's is 0. */
    ProseTex(Press press, LineTex lines, int titleLevel) {
        this.press = press;
        this.lines = lines;
        this.titleLevel = titleLevel;
    }

    /** A table that needs the page's width takes the titles just before it along. */
    Tex write(List<Block> blocks) {
        List<Tex> written = new ArrayList<>();
        List<Tex> titles = new ArrayList<>();
        int level = titleLevel;
        for (Block block : blocks.stream().flatMap(this::expanded).toList()) {
            level = block instanceof Block.Heading heading ? titleLevel + heading.level() : level;
            titles.add(write(block, level));
            if (!(block instanceof Block.Heading || block instanceof Block.Rubric || block instanceof Block.Anchor)) {
                Tex part = Tex.join(titles.stream());
                written.add(
                        block instanceof Block.Table table && new Grid(table).isWide()
                                ? Tex.command("TomeWideBegin")
                                        .ended()
                                        .then(part)
                                        .then(Tex.command("TomeWideEnd").ended())
                                : part);
                titles.clear();
            }
        }
        return Tex.join(Stream.concat(written.stream(), titles.stream()));
    }

    private Stream<Block> expanded(Block block) {
        if (block instanceof Block.Listing listing) {
            return press.sheets().listings().tables(listing).stream();
        }
        return block instanceof Block.Division division
                ? division.content().stream().flatMap(this::expanded)
                : Stream.of(block);
    }

    private Tex write(Block block, int level) {
        if (block instanceof Block.Paragraph paragraph) {
            return lines.write(paragraph.content()).then(PARAGRAPH_END);
        } else if (block instanceof Block.Heading heading) {
            return Tex.command(
                            "TomeHeading",
                            Tex.number(level),
                            lines.anchor(heading.id()).then(lines.write(heading.content())))
                    .ended();
        } else if (block instanceof Block.Rubric rubric) {
            return Tex.command("TomeRubric", lines.write(rubric.content())).ended();
        } else if (block instanceof Block.ItemList list) {
            return list(list);
        } else if (block instanceof Block.TermList list) {
            return Tex.join(list.terms().stream().map(term -> write(RunIns.titled(term.term(), term.meaning()))));
        } else if (block instanceof Block.Quote quote) {
            return Tex.environment(
                    "TomeQuote",
                    write(quote.content())
                            .then(
                                    quote.attribution().isEmpty()
                                            ? Tex.NONE
                                            : Tex.command("TomeAttribution", lines.write(quote.attribution()))));
        } else if (block instanceof Block.Literal literal) {
            return Tex.environment(
                    "TomeLiteral", Tex.join(literal.text().lines().map(ProseTex::literal)));
        } else if (block instanceof Block.Table table) {
            return table(table);
        } else if (block instanceof Block.Figure figure) {
            return Tex.command("TomeFigure", lines.write(figure.picture()), write(figure.caption()))
                    .ended();
        } else if (block instanceof Block.Aside aside) {
            return aside(aside.title(), "aside." + aside.flavour(), aside.content());
        } else if (block instanceof Block.Details details) {
            return aside(details.summary(), "prose.details", details.content());
        } else if (block instanceof Block.Footnote note) {
            return Tex.environment(
                    "TomeNote", write(note.content()), lines.anchor(note.id()).then(Tex.of(note.mark())));
        } else if (block instanceof Block.Anchor anchor) {
            return lines.anchor(anchor.id()).ended();
        } else if (block instanceof Block.Embedded embedded) {
            return EntryTex.embedded(press, press.volume().compendium().entry(embedded.entry()), level + 1);
        }
        return Tex.command("TomeDivider").ended();
    }

    private Tex list(Block.ItemList list) {
        Tex marker = Tex.key(list.marker().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return Tex.environment(
                "TomeList",
                Tex.join(IntStream.range(0, list.items().size())
                        .mapToObj(at -> Tex.command("TomeItem", marker, Tex.number((int)
                                        Math.min((long) list.start() + at, Integer.MAX_VALUE)))
                                .then(write(list.items().get(at))))));
    }

    /** Keeps every space, and lets a long line break at the last of a run. */
    private static Tex literal(String line) {
        return Tex.command("TomeTyped", Tex.of(line.replace("\t", "    ").replaceAll("^ | (?= )", "\u00a0")))
                .ended();
    }

    private Tex aside(List<Inline> title, String usualTitle, List<Block> content) {
        Tex heading = title.isEmpty() ? Tex.of(press.strings().find(usualTitle).orElse("")) : lines.write(title);
        return Tex.environment("TomeAside", write(content), heading);
    }

    private Tex table(Block.Table table) {
        Tex caption = table.caption().isEmpty()
                ? Tex.NONE
                : Tex.command("TomeRubric", lines.write(table.caption())).ended();
        var grid = new Grid(table);
        if (!grid.fitsPage()) {
            lines.lose("tables with a row that is too large for a page are written cell after cell");
            return caption.then(Tex.join(grid.rows().stream()
                    .map(row -> Tex.join(
                                    row.stream().map(slot -> write(slot.cell().content())))
                            .then(Tex.command("TomeDivider").ended()))));
        }
        List<Tex> rows = grid.rows().stream()
                .map(row -> Tex.join(row.stream().map(slot -> cell(slot, grid))))
                .toList();
        Tex head = Tex.join(rows.stream().limit(table.head().size()).map(row -> Tex.command("TomeHeadRow", row)));
        Tex body = Tex.join(rows.stream()
                .skip(table.head().size())
                .map(row -> Tex.command("TomeRow", row).ended()));
        return caption.then(Tex.environment(
                "TomeTable",
                body,
                Tex.decimal(grid.leastWidth()),
                Tex.number(table.body().size()),
                head));
    }

    private Tex cell(Grid.Slot slot, Grid grid) {
        Block.Cell cell = slot.cell();
        Tex content = write(cell.content());
        String side =
                switch (cell.alignment()) {
                    case NONE -> cell.columnSpan() > 1 ? "c" : "l";
                    case LEFT -> "l";
                    case CENTER -> "c";
                    case RIGHT -> "r";
                };
        return Tex.command(
                "TomeCell",
                Tex.decimal(grid.share(slot)),
                new Tex(side),
                cell.header() ? Tex.command("bfseries").then(content) : content);
    }
}
