package tomewright.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.html.Links;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Source;
import tomewright.output.Output;
import tomewright.site.view.LinkView;
import tomewright.site.view.Pages;
import tomewright.site.view.SourceView;

/** The pages that authors wrote, and the few that every site has. */
final class ProsePages {
    private final Site site;

    ProsePages(Site site) {
        this.site = site;
    }

    static String description(Page page) {
        return page.description().isEmpty() ? PlainText.opening(page.body()) : page.description();
    }

    void write(Page page, Output.Sink sink) {
        var renderer = new Renderer(site, page.address());
        boolean sitesOwn = page.address().isEmpty()
                && page.description().isEmpty()
                && !site.compendium().project().description().isEmpty();
        new Layout(renderer, page.title())
                .describedAs(sitesOwn ? "" : description(page))
                .writtenAt(page.position())
                .outlining(page.body())
                .write(
                        "page",
                        new Pages.OfProse(
                                page.title(),
                                renderer.prose(1).blocks(page.body()),
                                site.marking(site.languages().of(page.position()))),
                        sink);
    }

    void writeHome(Output.Sink sink) {
        var renderer = new Renderer(site, "");
        var menus = new Menus(renderer);
        String title = site.compendium().project().title();
        new Layout(renderer, title).write("home", new Pages.OfHome(title, menus.kinds(), menus.all()), sink);
    }

    void writeSources(Output.Sink sink) {
        var renderer = new Renderer(site, Addresses.SOURCES);
        Map<String, List<LinkView>> kinds = new HashMap<>();
        for (Shelf shelf : site.compendium().shelves()) {
            shelf.entries().stream()
                    .flatMap(entry ->
                            Stream.ofNullable(site.compendium().entry(entry).source()))
                    .collect(Collectors.groupingBy(Source::id, Collectors.counting()))
                    .forEach((id, count) -> kinds.computeIfAbsent(id, none -> new ArrayList<>())
                            .add(new LinkView(
                                    site.wording().plural(shelf.kind()),
                                    renderer.links().to(shelf.kind().address())
                                            + ListData.query("source", Names.slug(id)),
                                    site.strings().number(count.doubleValue()),
                                    false)));
        }
        List<Pages.OfSources.Item> sources = site.compendium().sources().stream()
                .map(source ->
                        new Pages.OfSources.Item(SourceView.of(source), kinds.getOrDefault(source.id(), List.of())))
                .toList();
        String title = site.strings().get("sources.title");
        new Layout(renderer, title).write("sources", new Pages.OfSources(title, sources), sink);
    }

    /** A host shows this page at any address, so its links cannot be relative. */
    void writeNotFound(Output.Sink sink) {
        String base = site.settings().baseUrl();
        writeTool(
                new Renderer(site, new Links(Addresses.NOT_FOUND, (base.isEmpty() ? "/" : base) + site.folder())),
                "not-found",
                sink);
    }

    /** A page whose title is the string {@code TEMPLATE.title}, and whose content is all its template's. */
    void writeTool(Renderer renderer, String template, Output.Sink sink) {
        String title = site.strings().get(template + ".title");
        new Layout(renderer, title).write(template, new Pages.OfTool(title), sink);
    }
}
