package tomewright.export.maptool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import tomewright.export.Contents;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.html.Html;
import tomewright.html.Links;
import tomewright.html.ProseHtml;
import tomewright.link.Addresses;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Rewriter;
import tomewright.model.Target;
import tomewright.project.Languages;

/** The prose of one page as HTML, with its links led to the add-on's own files. */
final class Frame extends Rewriter implements ProseHtml.Widgets {
    private static final Markup PAGE = Markup.named("page.html");
    private static final Markup EMBED = Markup.named("embed.html");

    private final Volume volume;
    private final Sheets sheets;
    private final Places places;
    private final Links links;
    private final String title;

    Frame(Volume volume, Sheets sheets, Places places, String path, String title) {
        this.volume = volume;
        this.sheets = sheets;
        this.places = places;
        // These begin with ./ or ../, without which a click would leave the frame for the system's browser.
        this.links = Links.from(path);
        this.title = title;
    }

    /** The whole page. The trail has links to the pages above it. */
    String page(List<Inline> trail, List<Block> body) {
        String language = volume.project().languages().tag();
        return Inert.page(PAGE.fill(Map.of(
                "language", Html.language(language, Languages.direction(language)),
                "root", links.root(),
                "title", Html.escape(title),
                "trail", line(trail),
                "body", html(body, 1),
                "credits",
                        line(List.of(Contents.link(
                                Addresses.SOURCES, volume.credits().title()))))));
    }

    @Override
    public String embedded(Block.Embedded embedded, int level) {
        Entry entry = volume.compendium().entry(embedded.entry());
        return EMBED.fill(Map.of(
                "open", embedded.collapsed() ? "" : " open",
                "name", Html.escape(entry.name()),
                "body", html(sheets.prose(entry), level)));
    }

    @Override
    public String listing(Block.Listing listing, int level) {
        return html(sheets.listings().tables(listing), level);
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Link link && link.target() instanceof Target.Site site) {
            List<Inline> label = inlines(link.label());
            into.addAll(target(site)
                    .<List<Inline>>map(target -> List.of(new Inline.Link(target, label)))
                    .orElseGet(() -> lost("links to what is not exported are text", label)));
        } else if (inline instanceof Inline.Image image) {
            into.addAll(image(image));
        } else if (inline instanceof Inline.Roll roll) {
            into.addAll(lost("dice are text, and do not roll", Inline.text(roll.text())));
        } else {
            into.add(inline.rewrite(this));
        }
    }

    private Optional<Target> target(Target.Site site) {
        return places.page(site.address())
                .or(() -> places.attach(site.address()))
                .<Target>map(path -> new Target.Site(
                        path,
                        site.suffix().startsWith("?")
                                ? lost("links to a filtered list lead to the whole list", "")
                                : site.suffix(),
                        site.entry()))
                .or(() -> volume.urlOf(site).map(Target.Web::new));
    }

    private List<Inline> image(Inline.Image image) {
        if (!(image.source() instanceof Target.Site file)) {
            return lost("pictures on other hosts are not packed, and MapTool may refuse to show them", List.of(image));
        }
        return places.attach(file.address())
                .<List<Inline>>map(
                        path -> List.of(new Inline.Image(Target.Site.of(path), image.description(), image.width())))
                .orElseGet(() -> lost(
                        "pictures of a type that MapTool drops are their descriptions",
                        Inline.text(image.description())));
    }

    private String html(List<Block> prose, int titleLevel) {
        return writer(titleLevel).blocks(blocks(prose));
    }

    private String line(List<Inline> line) {
        return writer(1).line(inlines(line));
    }

    private ProseHtml writer(int titleLevel) {
        return new ProseHtml(links, titleLevel, volume.project().strings(), this);
    }

    private <T> T lost(String what, T instead) {
        volume.losses().add(what, title);
        return instead;
    }
}
