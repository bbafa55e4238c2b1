package tomewright.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.html.Links;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.output.Output.Part;
import tomewright.problem.Problems;

/** Lists what there is to write for one language: pages, lists, the API and what the theme is made into. */
final class SiteParts {
    private final Site site;
    private final Compendium compendium;
    private final Problems problems;

    SiteParts(Site site, Problems problems) {
        this.site = site;
        this.compendium = site.compendium();
        this.problems = problems;
    }

    List<Part> all() {
        List<Part> parts = new ArrayList<>();
        compendium.shelves().forEach(shelf -> addShelf(shelf, parts));
        addPages(parts);
        addData(parts);
        var entries = new EntryPages(site);
        for (Entry entry : compendium.entries()) {
            parts.add(new Part(
                    List.of(Links.fileOf(entry.url()), Api.fileOf(entry)), sink -> entries.write(entry, sink)));
        }

        return parts;
    }

    private void addShelf(Shelf shelf, List<Part> parts) {
        var lists = new ListPages(site, shelf);
        parts.add(new Part(ListPages.prefixes(shelf.kind().address()), lists::writeList));
        parts.add(Part.of(shelf.kind().address() + ListData.FILE, sink -> new ListData(site, shelf).write(sink)));
        parts.add(Part.of(Api.fileOf(shelf), sink -> new Api(site).writeShelf(shelf, sink)));
        shelf.indexes()
                .forEach(index -> parts.add(
                        new Part(ListPages.prefixes(index.address()), sink -> lists.writeIndex(index, sink))));
    }

    private void addPages(List<Part> parts) {
        var pages = new ProsePages(site);
        Set<String> lists = compendium.shelves().stream()
                .map(shelf -> shelf.kind().address())
                .collect(Collectors.toSet());
        compendium.pages().stream()
                .filter(page -> !lists.contains(page.address()))
                .forEach(page -> parts.add(Part.of(Links.fileOf(page.address()), sink -> pages.write(page, sink))));
        if (site.pageAt("").isEmpty()) {
            parts.add(Part.of(Links.fileOf(""), pages::writeHome));
        }
        parts.add(Part.of(Addresses.SOURCES, pages::writeSources));
        parts.add(Part.of(Addresses.NOT_FOUND, pages::writeNotFound));
        parts.add(Part.of(
                Addresses.SEARCH, sink -> pages.writeTool(new Renderer(site, Addresses.SEARCH), "search", sink)));
        parts.add(Part.of(
                Addresses.SAVED_LISTS,
                sink -> pages.writeTool(new Renderer(site, Addresses.SAVED_LISTS), "saved", sink)));
    }

    private void addData(List<Part> parts) {
        parts.add(Part.of(Api.OVERVIEW, sink -> new Api(site).writeOverview(sink)));
        for (Kind kind : compendium.project().kinds().all()) {
            parts.add(Part.of(Schemas.fileOf(kind), sink -> new Schemas(site.wording()).write(kind, sink)));
        }
        parts.add(Part.of(OfflineData.APP, sink -> OfflineData.writeApp(site, sink)));
        parts.add(Part.of(ScriptData.FILE, sink -> ScriptData.write(site, sink, problems)));
        parts.add(Part.of(
                Styles.FILE,
                sink -> sink.put(Styles.FILE, Styles.join(compendium.project().theme(), problems))));
    }
}
