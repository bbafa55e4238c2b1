package tomewright.export.maptool;

import java.util.List;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.html.Links;
import tomewright.html.ProseHtml;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Rewriter;

/** An entry as HTML for chat and for a token's notes, where no link or picture of the add-on would lead anywhere. */
final class BareHtml extends Rewriter implements ProseHtml.Widgets {
    private static final int TITLE_LEVEL = 2;

    private final Volume volume;
    private final Sheets sheets;

    BareHtml(Volume volume, Sheets sheets) {
        this.volume = volume;
        this.sheets = sheets;
    }

    String of(Entry entry) {
        return Inert.markup(html(sheets.prose(entry), TITLE_LEVEL));
    }

    @Override
    public String embedded(Block.Embedded embedded, int level) {
        Entry entry = volume.compendium().entry(embedded.entry());
        return html(List.of(new Block.Aside("embed", Inline.text(entry.name()), sheets.prose(entry))), level);
    }

    @Override
    public String listing(Block.Listing listing, int level) {
        return html(sheets.listings().tables(listing), level);
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Link link) {
            into.addAll(inlines(link.label()));
        } else if (inline instanceof Inline.Image image) {
            into.addAll(Inline.text(image.description()));
        } else if (inline instanceof Inline.Roll roll) {
            into.addAll(Inline.text(roll.text()));
        } else {
            into.add(inline.rewrite(this));
        }
    }

    private String html(List<Block> prose, int titleLevel) {
        return new ProseHtml(Links.from(""), titleLevel, volume.project().strings(), this).blocks(blocks(prose));
    }
}
