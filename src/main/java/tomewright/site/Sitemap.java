package tomewright.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import tomewright.link.Addresses;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.output.Output;

/** The sitemap, which needs whole URLs and so a base URL. */
final class Sitemap {
    /** The most that the protocol allows in one file. */
    private static final int MOST_URLS = 50_000;

    record Urls(List<String> urls) {}

    private Sitemap() {}

    static void write(Site site, Output.Sink sink) {
        Compendium compendium = site.compendium();
        SortedSet<String> addresses = new TreeSet<>(Set.of("", Addresses.SOURCES));
        compendium.pages().forEach(page -> addresses.add(page.address()));
        compendium.entries().forEach(entry -> addresses.add(entry.url()));
        for (Shelf shelf : compendium.shelves()) {
            addresses.add(shelf.kind().address());
            shelf.indexes().forEach(index -> addresses.add(index.address()));
        }
        List<String> urls = addresses.stream().map(site::urlOf).toList();
        var renderer = new Renderer(site, "");
        if (urls.size() <= MOST_URLS) {
            sink.put("sitemap.xml", renderer.render("sitemap", new Urls(urls)));
            return;
        }
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < urls.size(); from += MOST_URLS) {
            String part = "sitemap-" + (parts.size() + 1) + ".xml";
            sink.put(
                    part,
                    renderer.render("sitemap", new Urls(urls.subList(from, Math.min(urls.size(), from + MOST_URLS)))));
            parts.add(site.urlOf(part));
        }
        sink.put("sitemap.xml", renderer.render("sitemap-index", new Urls(parts)));
    }
}
