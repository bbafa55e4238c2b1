package tomewright.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tomewright.link.Addresses;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.output.Output;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.project.Resource;

/** Lists what there is to write for a website: pages, lists, the API and the theme's files. */
public final class SiteWriter {
    private static final String STATIC = "static/";

    private SiteWriter() {}

    /** The site, with some other parts before its own. Empty if a template is faulty. */
    public static Optional<Output> write(Compendium compendium, List<Output.Part> first, Problems problems) {
        Project project = compendium.project();
        var theme = new Theme(project.theme(), problems);
        if (!theme.isSound()) {
            return Optional.empty();
        }
        var site = new Site(compendium, theme);
        List<Output.Part> parts = new ArrayList<>(first);
        compendium.shelves().forEach(shelf -> addShelf(site, shelf, parts));
        addPages(site, parts);
        parts.add(sink -> sink.put("theme/site.css", styles(project, problems)));
        var entries = new EntryPages(site);
        compendium.entries().forEach(entry -> parts.add(sink -> entries.write(entry, sink)));

        SortedMap<String, Resource> overriding = new TreeMap<>();
        project.theme().forEach((path, file) -> {
            if (path.startsWith(STATIC) && !path.endsWith(".d.ts")) {
                overriding.put(path.substring(STATIC.length()), file);
            }
        });
        overriding.putAll(project.statics());
        SortedMap<String, Resource> copied = new TreeMap<>();
        compendium
                .copied()
                .forEach(path ->
                        copied.put(path, requireNonNull(project.content().get(path))));
        return Optional.of(new Output(parts, overriding, copied, OfflineData::writeVersion));
    }

    /** The theme's style sheets as one, so that each can be replaced alone and a page still needs a single request. */
    private static String styles(Project project, Problems problems) {
        return project.theme().entrySet().stream()
                .filter(file ->
                        file.getKey().startsWith("styles/") && file.getKey().endsWith(".css"))
                .map(file -> file.getValue().text(problems).text())
                .collect(Collectors.joining("\n"));
    }

    private static void addShelf(Site site, Shelf shelf, List<Output.Part> parts) {
        var lists = new ListPages(site, shelf);
        parts.add(lists::writeList);
        parts.add(sink -> new ListData(site, shelf).write(sink));
        parts.add(sink -> new Api(site).writeShelf(shelf, sink));
        shelf.indexes().forEach(index -> parts.add(sink -> lists.writeIndex(index, sink)));
    }

    private static void addPages(Site site, List<Output.Part> parts) {
        var pages = new ProsePages(site);
        Set<String> lists = site.compendium().shelves().stream()
                .map(shelf -> shelf.kind().address())
                .collect(Collectors.toSet());
        site.compendium().pages().stream()
                .filter(page -> !lists.contains(page.address()))
                .forEach(page -> parts.add(sink -> pages.write(page, sink)));
        if (site.pageAt("").isEmpty()) {
            parts.add(pages::writeHome);
        }
        parts.add(pages::writeSources);
        parts.add(pages::writeNotFound);
        parts.add(sink -> pages.writeTool(new Renderer(site, Addresses.SEARCH), "search", sink));
        parts.add(sink -> pages.writeTool(new Renderer(site, Addresses.SAVED_LISTS), "saved", sink));
        parts.add(sink -> OfflineData.writeApp(site, sink));
        parts.add(sink -> new Api(site).writeOverview(sink));
        parts.add(sink -> ScriptData.write(site, sink));
        if (!site.settings().baseUrl().isEmpty()) {
            parts.add(sink -> Sitemap.write(site, sink));
        }
    }
}
