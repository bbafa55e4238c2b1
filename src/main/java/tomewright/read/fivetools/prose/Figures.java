package tomewright.read.fivetools.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.raw.Data;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** The entries that stand apart from the text: boxes, quotations and pictures. */
public final class Figures {
    private final Prose prose;
    private final Words words;

    Figures(Prose prose, Words words) {
        this.prose = prose;
        this.words = words;
    }

    /** The picture at an {@code href}, which is a URL or a path from the file. */
    public static Optional<Inline.Image> picture(Data href, String description) {
        Data address = href.get("url").or(href.get("path")).or(href);
        return address.text().isEmpty()
                ? Optional.empty()
                : Optional.of(new Inline.Image(new Target.Written(address.text(), address.position()), description, 0));
    }

    List<Block> image(Data entry) {
        String credit = entry.isOn("credit") ? words.say("credit", entry.text("credit")) : "";
        List<Block> caption = prose.said(Words.join(" ", entry.text("title"), credit), entry);
        String description = prose.plain(entry.get("altText").or(entry.get("title")));
        return picture(entry.get("href"), description)
                .<List<Block>>map(image -> List.of(new Block.Figure(List.of(image), caption)))
                .orElse(caption);
    }

    List<Block> group(String look, Data members) {
        return List.of(new Block.Division(List.of(look), prose.blocks(members, Depth.BOXED)));
    }

    List<Block> box(String flavour, Data title, Data entry) {
        return List.of(new Block.Aside(flavour, prose.line(title), prose.body(entry, Depth.BOXED)));
    }

    List<Block> quote(Data entry) {
        List<Inline> from = Tags.styled(Inline.Style.TITLE, prose.line(entry.get("from")));
        List<Inline> by = prose.line(entry.get("by"));
        List<Inline> author = new InlineBuilder()
                .add(by)
                .add(by.isEmpty() || from.isEmpty() ? "" : ", ")
                .add(from)
                .build();
        return List.of(new Block.Quote(prose.body(entry, Depth.BOXED), author));
    }

    /** A change to an official text: the new words, where the old ones went, and those folded away. */
    List<Block> change(Data entry) {
        List<Block> blocks = new ArrayList<>(prose.body(entry, Depth.BOXED));
        if (entry.has("movedTo")) {
            blocks.addAll(prose.said(words.say("moved_to", entry.text("movedTo")), entry));
        }
        if (entry.has("oldEntries")) {
            blocks.add(new Block.Details(
                    Inline.text(words.say("old_text")), prose.blocks(entry.get("oldEntries"), Depth.BOXED)));
        }
        return blocks;
    }

    /** An internal link leads into the 5etools site, so here it is text. */
    List<Inline> link(Data entry) {
        Data url = entry.at("href.url");
        List<Inline> label = prose.line(entry.get("text"));
        return url.isOn() ? List.of(new Inline.Link(new Target.Written(url.text(), url.position()), label)) : label;
    }
}
