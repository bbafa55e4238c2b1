package tomewright.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tomewright.link.Addresses;
import tomewright.output.Output;

/** The sitemap, which needs whole URLs and so a base URL. */
final class Sitemap {
    /** The most that the protocol allows in one file. */
    private static final int MOST_URLS = 50_000;

    record Urls(List<String> urls) {}

    private Sitemap() {}

    static void write(List<Site> sites, Output.Sink sink) {
        List<String> urls = sites.stream()
                .flatMap(each -> Stream.concat(
                                Stream.of("", Addresses.SOURCES),
                                Switcher.addressesIn(each.compendium()).stream()
                                        .filter(address -> address.endsWith("/")))
                        .sorted()
                        .map(each::urlOf))
                .toList();
        Site site = sites.get(0);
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
