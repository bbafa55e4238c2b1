package tomewright.export.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tomewright.dice.Formulas;
import tomewright.dice.Notation;
import tomewright.export.Layouts;
import tomewright.export.Listings;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.html.Links;
import tomewright.html.ProseHtml;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;
import tomewright.model.Target;

/** The prose of one document as Foundry's HTML, in which references and dice are enrichers. */
final class Texts extends Rewriter implements ProseHtml.Widgets {
    /** Foundry seeks enrichers within each run of text, so an empty element keeps an author's brackets from making one. */
    private static final Inline BREAK = new Inline.Styled(Inline.Style.SMALL, List.of());

    private static final Pattern AT_BRACKETS = Pattern.compile("(?=[\\[\\]{])|(?<=\\[)");

    private final Volume volume;
    private final Sheets sheets;
    private final Uuids uuids;
    private final String title;

    Texts(Volume volume, Sheets sheets, Uuids uuids, String title) {
        this.volume = volume;
        this.sheets = sheets;
        this.uuids = uuids;
        this.title = title;
    }

    String html(List<Block> prose) {
        return new ProseHtml(Links.from(""), 1, volume.project().strings(), this)
                .blocks(blocks(prose))
                .strip();
    }

    /** Where Foundry finds a picture. */
    Optional<String> picture(Target source) {
        return source instanceof Target.Site file
                ? uuids.asset(file.address())
                : Optional.of(((Target.Web) source).url());
    }

    /** An entry shows in place, under a link to its own document. */
    @Override
    public String embedded(Block.Embedded embedded, int level) {
        Entry entry = volume.compendium().entry(embedded.entry());
        List<Block> shown = new ArrayList<>(
                List.of(new Block.Rubric(volume.has(entry) ? Listings.link(entry) : Inline.text(entry.name()))));
        shown.addAll(Layouts.lowered(sheets.prose(entry), level - 1));
        return html(List.of(
                embedded.collapsed()
                        ? new Block.Details(Inline.text(entry.name()), shown)
                        : new Block.Quote(shown, List.of())));
    }

    @Override
    public String listing(Block.Listing listing, int level) {
        return html(sheets.listings().tables(listing));
    }

    /** Foundry has no styles for our classes, and so gets elements that it does style. */
    @Override
    protected void block(Block block, List<Block> into) {
        if (block instanceof Block.Rubric rubric) {
            block(new Block.Paragraph(List.of(new Inline.Styled(Inline.Style.STRONG, rubric.content()))), into);
        } else if (block instanceof Block.Aside aside) {
            block(quoted(aside), into);
        } else {
            super.block(block, into);
        }
    }

    private Block quoted(Block.Aside aside) {
        String flavour =
                volume.project().strings().find("aside." + aside.flavour()).orElse("");
        List<Inline> heading = aside.title().isEmpty() ? Inline.text(flavour) : aside.title();
        List<Block> content = new ArrayList<>(aside.content());
        if (!heading.isEmpty()) {
            content.add(0, new Block.Rubric(heading));
        }
        return new Block.Quote(content, List.of());
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Text text) {
            addText(text.text(), into);
        } else if (inline instanceof Inline.Code code) {
            List<Inline> pieces = new ArrayList<>();
            addText(code.text(), pieces);
            pieces.forEach(piece -> into.add(piece instanceof Inline.Text part ? new Inline.Code(part.text()) : piece));
        } else if (inline instanceof Inline.Roll roll) {
            formula(roll)
                    .ifPresentOrElse(
                            formula -> into.add(enricher("[[/r " + formula + "]]", roll.text())),
                            () -> addText(roll.text(), into));
        } else if (inline instanceof Inline.Image image) {
            picture(image.source())
                    .ifPresent(path ->
                            into.add(new Inline.Image(new Target.Web(path), image.description(), image.width())));
        } else if (inline instanceof Inline.Link link && link.target() instanceof Target.Site site) {
            addLink(site, link.label(), into);
        } else {
            super.inline(inline, into);
        }
    }

    private void addLink(Target.Site site, List<Inline> label, List<Inline> into) {
        Optional<String> uuid = uuids.of(site.address());
        if (uuid.isPresent() && !PlainText.ofLine(label).isEmpty()) {
            if (!site.suffix().isEmpty()) {
                volume.losses().add("links to a heading or a filtered list lead to the whole document", title);
            }
            into.add(enricher("@UUID[" + uuid.get() + "]", PlainText.ofLine(label)));
            return;
        }
        uuids.asset(site.address())
                .or(() -> volume.urlOf(site))
                .ifPresentOrElse(url -> into.add(new Inline.Link(new Target.Web(url), inlines(label))), () -> {
                    volume.losses().add("links to what is not exported are text", title);
                    into.addAll(inlines(label));
                });
    }

    private Optional<String> formula(Inline.Roll roll) {
        Optional<String> formula = Formulas.of(roll.dice())
                .or(() -> Optional.of(roll.text())
                        .filter(text -> Notation.FOUNDRY.parse(text).equals(Optional.of(roll.dice()))));
        if (formula.isEmpty()) {
            volume.losses().add("dice that Foundry's notation lacks are text", title);
        }
        return formula;
    }

    /** A label cannot hold the marks that end it or that begin another enricher. */
    private static Inline enricher(String head, String label) {
        return new Inline.Text(head + "{" + label.replaceAll("[{\\[]", "(").replaceAll("[}\\]]", ")") + "}");
    }

    private static void addText(String text, List<Inline> into) {
        for (String piece : AT_BRACKETS.split(text, -1)) {
            if (!piece.isEmpty() && "[]{".indexOf(piece.charAt(0)) >= 0) {
                into.add(BREAK);
            }
            into.addAll(Inline.text(piece));
            if (piece.equals("[")) {
                into.add(BREAK);
            }
        }
    }
}
