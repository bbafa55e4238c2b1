package tomewright.export.obsidian;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.export.Layouts;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.html.Links;
import tomewright.markdown.Dialect;
import tomewright.markdown.MarkdownLine;
import tomewright.markdown.MarkdownText;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.RunIns;
import tomewright.model.Target;

/** Obsidian's Markdown, for one note. It reads no Markdown inside HTML, so what needs that is made plainer. */
final class ObsidianDialect implements Dialect {
    private static final Set<String> CALLOUTS =
            Set.of("attention", "caution", "danger", "error", "hint", "important", "note", "tip", "warning");
    private static final Pattern PLAIN_LABEL = Pattern.compile("[\\p{L}\\p{N} ,.:;'’()+!?/–—-]+");

    private final Volume volume;
    private final Sheets sheets;
    private final Notes notes;
    private final String path;
    private final String title;

    ObsidianDialect(Volume volume, Sheets sheets, Notes notes, String path, String title) {
        this.volume = volume;
        this.sheets = sheets;
        this.notes = notes;
        this.path = path;
        this.title = title;
    }

    /** These begin tags, formulas, comments, highlights and block ids. */
    @Override
    public String specials() {
        return "#$%=^";
    }

    @Override
    public String reference(Inline reference, MarkdownLine writer) {
        if (reference instanceof Inline.Image image) {
            var unsized = new Inline.Image(image.source(), image.description(), 0);
            return image.source() instanceof Target.Site file
                    ? notes.attach(file.address())
                            .map(copy -> writer.image(unsized, relative(copy)))
                            .orElse(writer.escape(image.description()))
                    : writer.image(unsized, ((Target.Web) image.source()).url());
        }
        var link = (Inline.Link) reference;
        if (!(link.target() instanceof Target.Site site)) {
            return writer.link(link.label(), ((Target.Web) link.target()).url());
        }
        return notes.pathOf(site.address())
                .map(note -> toNote(note, site, link.label(), writer))
                .or(() -> notes.attach(site.address()).map(copy -> writer.link(link.label(), relative(copy))))
                .or(() -> volume.urlOf(site).map(url -> writer.link(link.label(), url)))
                .orElseGet(() -> lost("links to what is not exported are text", writer.write(link.label())));
    }

    /** A wiki link takes only plain words. */
    private String toNote(String note, Target.Site site, List<Inline> label, MarkdownLine writer) {
        Optional<String> heading = site.suffix().startsWith("#")
                ? notes.heading(site.address(), site.suffix().substring(1))
                : Optional.empty();
        if (heading.isEmpty() && !site.suffix().isEmpty()) {
            volume.losses()
                    .add(
                            "links to a filtered list, or to a place without a plain heading of its own, lead to the top of the note",
                            title);
        }
        String words = PlainText.ofLine(label);
        return label.equals(Inline.text(words)) && PLAIN_LABEL.matcher(words).matches()
                ? "[[" + note + heading.map(found -> "#" + found).orElse("") + (writer.inTable() ? "\\|" : "|") + words
                        + "]]"
                : writer.link(
                        label,
                        relative(note + ".md")
                                + heading.map(found -> "#" + encode(found)).orElse(""));
    }

    @Override
    public Optional<String> block(Block block, MarkdownText writer) {
        if (block instanceof Block.Embedded embedded) {
            return Optional.of(embedded(volume.compendium().entry(embedded.entry()), embedded.collapsed(), writer));
        } else if (block instanceof Block.Aside aside) {
            String heading = aside.title().isEmpty()
                    ? volume.project()
                            .strings()
                            .find("aside." + aside.flavour())
                            .orElse("")
                    : writer.line(aside.title());
            return Optional.of(
                    heading.isEmpty()
                            ? MarkdownText.prefixed("> ", "> ", writer.blocks(aside.content()))
                            : callout(
                                    CALLOUTS.contains(aside.flavour()) ? aside.flavour() : "info",
                                    false,
                                    heading,
                                    writer.blocks(aside.content())));
        } else if (block instanceof Block.Details details) {
            return Optional.of(callout("note", true, writer.line(details.summary()), writer.blocks(details.content())));
        }
        return Optional.ofNullable(plainer(block)).map(writer::blocks);
    }

    private @Nullable List<Block> plainer(Block block) {
        if (block instanceof Block.Anchor) {
            return List.of();
        } else if (block instanceof Block.Listing listing) {
            return sheets.listings().tables(listing);
        } else if (block instanceof Block.TermList list) {
            return list.terms().stream()
                    .flatMap(term -> RunIns.titled(term.term(), term.meaning()).stream())
                    .toList();
        } else if (block instanceof Block.Footnote note) {
            return RunIns.titled(Inline.text("[" + note.mark() + "]"), note.content());
        } else if (block instanceof Block.ItemList list
                && list.marker() != Block.Marker.BULLET
                && list.marker() != Block.Marker.NUMBER) {
            return lost(
                    "lists with letters have numbers",
                    List.of(new Block.ItemList(Block.Marker.NUMBER, list.start(), list.items())));
        } else if (block instanceof Block.Table table && !table.caption().isEmpty()) {
            return List.of(new Block.Rubric(table.caption()), new Block.Table(List.of(), table.head(), table.body()));
        }
        return block instanceof Block.Table table && !MarkdownText.fitsPipes(table) ? flat(table) : null;
    }

    /** One row of headings, and one line in each cell. */
    private List<Block> flat(Block.Table table) {
        if (Layouts.hasMergedCells(table)) {
            volume.losses().add("merged cells of tables are single ones", title);
        }
        Block.Table grid = Layouts.unmerged(table);
        List<List<Block.Cell>> rows = Stream.concat(grid.head().stream(), grid.body().stream())
                .filter(row -> !row.isEmpty())
                .map(row -> row.stream().map(this::flat).toList())
                .toList();
        int head = grid.head().isEmpty() ? 0 : 1;
        return rows.isEmpty()
                ? List.of()
                : List.of(new Block.Table(List.of(), rows.subList(0, head), rows.subList(head, rows.size())));
    }

    private Block.Cell flat(Block.Cell cell) {
        List<Block> content = cell.content().stream()
                .flatMap(block -> block instanceof Block.Embedded shown
                        ? sheets.prose(volume.compendium().entry(shown.entry())).stream()
                        : Stream.of(block))
                .toList();
        return new Block.Cell(
                List.of(new Block.Paragraph(Layouts.oneLine(content))), cell.header(), 1, 1, cell.alignment());
    }

    /** An entry without a note of its own stays inside this one. */
    private String embedded(Entry entry, boolean collapsed, MarkdownText writer) {
        String name = writer.line(Inline.text(entry.name()));
        if (!volume.has(entry)) {
            return callout("example", collapsed, name, writer.blocks(Layouts.lowered(sheets.prose(entry), 3)));
        }
        String embed = "![[" + notes.pathOf(entry.url()).orElseThrow() + "]]";
        return collapsed ? callout("example", true, name, embed) : embed;
    }

    private static String callout(String type, boolean folded, String heading, String content) {
        return MarkdownText.prefixed("> ", "> ", "[!" + type + "]" + (folded ? "- " : " ") + heading + "\n" + content);
    }

    private String relative(String file) {
        return "../".repeat((int) path.chars().filter(c -> c == '/').count()) + encode(file);
    }

    /** JavaScript's {@code decodeURI} leaves the escapes of these marks alone, and a link needs none for them. */
    private static String encode(String text) {
        String encoded = Links.encode(text);
        for (char mark : "$&+,;=@".toCharArray()) {
            encoded = encoded.replace(Links.encode(String.valueOf(mark)), String.valueOf(mark));
        }
        return encoded;
    }

    private <T> T lost(String what, T instead) {
        volume.losses().add(what, title);
        return instead;
    }
}
