package tomewright.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import tomewright.html.Links;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Value;
import tomewright.output.Output;
import tomewright.site.view.LinkGroup;
import tomewright.site.view.LinkView;
import tomewright.site.view.Pages;

/** A kind's list and its indexes, each cut into pages. */
final class ListPages {
    private static final int ROWS = 500;

    /** An index page links to the others of its field, unless they are more than this. */
    private static final int MOST_NEIGHBOURS = 60;

    private final Site site;
    private final Shelf shelf;
    private final Kind kind;

    ListPages(Site site, Shelf shelf) {
        this.site = site;
        this.shelf = shelf;
        this.kind = shelf.kind();
    }

    /** The addresses of a list's pages. The later ones are files, so no entry's address can meet them. */
    static List<String> addresses(String first, Block.Listing listing) {
        int rows = listing.groups().stream()
                .mapToInt(group -> group.entries().size())
                .sum();
        return IntStream.rangeClosed(1, (rows + ROWS - 1) / ROWS)
                .mapToObj(page -> page == 1 ? first : first + "page-" + page + ".html")
                .toList();
    }

    /** How the paths of a list's pages begin. */
    static List<String> prefixes(String first) {
        return List.of(Links.fileOf(first), first + "page-");
    }

    void writeList(Output.Sink sink) {
        Optional<Page> introduction = site.pageAt(kind.address());
        String title = introduction
                .filter(page -> !Names.key(page.title()).equals(Names.key(kind.plural())))
                .map(Page::title)
                .orElse(site.wording().plural(kind));
        List<String> addresses = addresses(kind.address(), shelf.listing());
        String count = count(shelf.listing());
        for (int page = 0; page < addresses.size(); page++) {
            var renderer = new Renderer(site, addresses.get(page));
            var layout = new Layout(renderer, title).describedAs(count);
            String prose = "";
            String lang = "";
            if (page == 0 && introduction.isPresent()) {
                layout.describedAs(ProsePages.description(introduction.get()))
                        .writtenAt(introduction.get().position());
                prose = renderer.prose(1).blocks(introduction.get().body());
                lang = site.marking(site.languages().of(introduction.get().position()));
            }
            List<LinkGroup> indexes = page == 0
                    ? kind.indexes().stream()
                            .flatMap(field -> indexLinks(field, renderer.links()).stream())
                            .toList()
                    : List.of();
            layout.write(
                    "list",
                    new Pages.OfList(
                            title,
                            count,
                            prose,
                            renderer.listing(page(shelf.listing(), page), 2),
                            indexes,
                            pager(addresses, renderer.links()),
                            "",
                            renderer.links().to(kind.address() + ListData.FILE),
                            lang),
                    sink);
        }
    }

    void writeIndex(Shelf.Index index, Output.Sink sink) {
        Wording wording = site.wording();
        String title = site.strings()
                .format(
                        "list.index",
                        Map.of(
                                "kind",
                                wording.plural(kind),
                                "value",
                                wording.of(kind).title(index.field(), valueOf(index))));
        List<String> addresses = addresses(index.address(), index.listing());
        String count = count(index.listing());
        for (int page = 0; page < addresses.size(); page++) {
            var renderer = new Renderer(site, addresses.get(page));
            List<LinkGroup> neighbours = shelf.indexes().size()
                            > MOST_NEIGHBOURS * kind.indexes().size()
                    ? List.of()
                    : indexLinks(index.field(), renderer.links()).stream().toList();
            String filterUrl = index.field().is(Field.Trait.FACET)
                    ? renderer.links().to(kind.address())
                            + ListData.query(index.field().name(), index.value().key())
                    : "";
            new Layout(renderer, title)
                    .describedAs(count)
                    .below(kind)
                    .write(
                            "index",
                            new Pages.OfList(
                                    title,
                                    count,
                                    "",
                                    renderer.listing(page(index.listing(), page), 2),
                                    neighbours,
                                    pager(addresses, renderer.links()),
                                    filterUrl,
                                    "",
                                    ""),
                            sink);
        }
    }

    private Optional<LinkGroup> indexLinks(Field field, Links links) {
        List<LinkView> values = site
                .inOrder(
                        shelf.indexes().stream()
                                .filter(index -> index.field().name().equals(field.name()))
                                .toList(),
                        Shelf.Index::value,
                        index -> site.wording().brief(field, valueOf(index)))
                .stream()
                .map(index -> new LinkView(
                        site.wording().brief(field, valueOf(index)),
                        links.to(index.address()),
                        "",
                        links.address().startsWith(index.address())))
                .toList();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(new LinkGroup(site.wording().of(shelf.kind()).label(field), values));
    }

    /** An index is made before references are linked, which gives them their names in the reader's language. */
    private Value valueOf(Shelf.Index index) {
        Entry first = site.compendium()
                .entry(index.listing().groups().get(0).entries().get(0));
        return Facet.of(index.field(), first).stream()
                .filter(facet -> facet.key().equals(index.value().key()))
                .findFirst()
                .orElse(index.value())
                .value();
    }

    private String count(Block.Listing listing) {
        return site.strings().count("list.count", (double) listing.groups().stream()
                .flatMap(group -> group.entries().stream())
                .distinct()
                .count());
    }

    private List<LinkView> pager(List<String> addresses, Links links) {
        return IntStream.range(0, addresses.size() > 1 ? addresses.size() : 0)
                .mapToObj(page -> new LinkView(
                        site.strings().number(page + 1.0),
                        links.to(addresses.get(page)),
                        "",
                        addresses.get(page).equals(links.address())))
                .toList();
    }

    /** The rows of one page, in the groups that they belong to. */
    private static Block.Listing page(Block.Listing listing, int page) {
        List<Block.Listing.Group> groups = new ArrayList<>();
        int from = page * ROWS;
        for (Block.Listing.Group group : listing.groups()) {
            int size = group.entries().size();
            if (from < size && from + ROWS > 0) {
                groups.add(new Block.Listing.Group(
                        group.field(),
                        group.value(),
                        group.entries().subList(Math.max(0, from), Math.min(size, from + ROWS))));
            }
            from -= size;
        }
        return new Block.Listing(listing.kind(), listing.columns(), groups);
    }
}
