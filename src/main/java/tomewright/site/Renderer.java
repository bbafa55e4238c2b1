package tomewright.site;

import java.util.List;
import tomewright.html.Links;
import tomewright.html.ProseHtml;
import tomewright.kind.Kind;
import tomewright.link.Backlinks;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Source;
import tomewright.site.view.EntryView;
import tomewright.site.view.Globals;
import tomewright.site.view.LinkView;
import tomewright.site.view.ListingView;
import tomewright.site.view.Pages;

/** Renders templates and prose for one page, whose address all links are relative to. */
final class Renderer implements ProseHtml.Widgets {
    private final Site site;
    private final Links links;
    private final Globals globals;

    Renderer(Site site, Links links) {
        this.site = site;
        this.links = links;
        this.globals = site.globals(links);
    }

    Renderer(Site site, String address) {
        this(site, Links.from(address));
    }

    Site site() {
        return site;
    }

    Links links() {
        return links;
    }

    String render(String template, Object view) {
        return site.theme().render(template, view, globals);
    }

    /** A writer for prose below a title of some level. */
    ProseHtml prose(int titleLevel) {
        return new ProseHtml(links, titleLevel, site.strings(), this);
    }

    /** A link back to what refers to an entry, with its source if that is not the entry's own. */
    LinkView linkFrom(Entry entry, Backlinks.Referrer referrer) {
        Source source = referrer.source();
        String note = source == null || Source.areSame(source, entry.source()) ? "" : source.shortName();
        return new LinkView(referrer.title(), links.to(referrer.address()), note, false);
    }

    /** An entry as its kind's template shows it. */
    String card(EntryView entry) {
        return render(
                site.theme().templateOf(site.compendium().project().kinds().get(entry.kind())), entry);
    }

    @Override
    public String embedded(Block.Embedded embedded, int level) {
        EntryView entry = new EntryViews(this, site.compendium().entry(embedded.entry()), level).view();
        return render("embed", new Pages.OfEmbed(entry, card(entry), embedded.collapsed()));
    }

    @Override
    public String listing(Block.Listing listing, int level) {
        Kind kind = site.compendium().project().kinds().get(listing.kind());
        var columns = new Columns(kind, listing.columns(), site.wording());
        List<ListingView.Group> groups = listing.groups().stream()
                .filter(group -> !group.entries().isEmpty())
                .map(group -> new ListingView.Group(
                        title(kind, group),
                        group.entries().stream()
                                .map(id -> row(site.compendium().entry(id), columns))
                                .toList()))
                .toList();
        return render("listing", new ListingView(kind.id(), level, columns.headings(), groups));
    }

    private String title(Kind kind, Block.Listing.Group group) {
        if (group.field() == null) {
            return "";
        }
        return group.value() == null
                ? site.strings().get("list.others")
                : site.wording().of(kind).title(kind.field(group.field()), group.value());
    }

    private ListingView.Row row(Entry entry, Columns columns) {
        return new ListingView.Row(
                entry.name(),
                links.to(entry.url()),
                entry.source() == null ? "" : entry.source().slug(),
                columns.cells(entry));
    }
}
