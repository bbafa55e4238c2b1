package tomewright.site;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import tomewright.html.Links;
import tomewright.link.Addresses;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.project.Languages;
import tomewright.site.view.LanguageView;

/** Leads from a page to the same page in each of the site's languages. */
final class Switcher {
    private static final Set<String> EVERYWHERE =
            Set.of("", Addresses.SEARCH, Addresses.SOURCES, Addresses.SAVED_LISTS);

    /** A language's addresses are the main one's, unless a translation changes a value that has an index. */
    private final Map<String, Set<String>> addresses = new HashMap<>();

    Switcher(List<Compendium> compendia) {
        if (compendia.size() > 1) {
            compendia.forEach(
                    compendium -> addresses.put(compendium.project().languages().tag(), addressesIn(compendium)));
        }
    }

    /** Every page of a language that a reader can come to. */
    static SortedSet<String> addressesIn(Compendium compendium) {
        SortedSet<String> all = new TreeSet<>();
        compendium.pages().forEach(page -> all.add(page.address()));
        compendium.entries().forEach(entry -> all.add(entry.url()));
        for (Shelf shelf : compendium.shelves()) {
            all.addAll(ListPages.addresses(shelf.kind().address(), shelf.listing()));
            shelf.indexes().forEach(index -> all.addAll(ListPages.addresses(index.address(), index.listing())));
        }
        return all;
    }

    /** Nothing if the site has one language. One that lacks the page leads to its home page. */
    List<LanguageView> from(Site site, Links links) {
        Languages languages = site.languages();
        if (addresses.isEmpty()) {
            return List.of();
        }
        String base = site.settings().baseUrl();
        return languages.tags().stream()
                .map(tag -> {
                    boolean has = EVERYWHERE.contains(links.address())
                            || requireNonNull(addresses.get(tag)).contains(links.address());
                    String address = languages.folder(tag) + (has ? links.address() : "");
                    String url = site.top(links) + Links.encode(address);
                    return new LanguageView(
                            tag,
                            languages.name(tag),
                            url,
                            !has ? "" : base.isEmpty() ? url : base + Links.encodeAscii(address),
                            tag.equals(languages.tag()));
                })
                .toList();
    }
}
