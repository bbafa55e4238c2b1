package tomewright.site;

import com.samskivert.mustache.Mustache;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tomewright.html.Html;
import tomewright.html.Links;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.model.Page;
import tomewright.model.Value;
import tomewright.project.Project;
import tomewright.project.Settings;
import tomewright.site.view.Globals;

/** What all the pages of one site share. */
final class Site {
    private record IndexKey(String kind, String field, String value) {}

    private final Compendium compendium;
    private final Theme theme;
    private final Wording wording;
    private final Globals.About about;
    private final Mustache.Lambda translate;
    private final Map<String, Page> pages;
    private final Map<IndexKey, String> indexes = new HashMap<>();

    Site(Compendium compendium, Theme theme) {
        Project project = compendium.project();
        this.compendium = compendium;
        this.theme = theme;
        this.wording = new Wording(project.strings());
        this.about = new Globals.About(
                project.title(),
                project.settings().description(),
                project.settings().language());
        this.translate = (key, out) ->
                out.write(Html.escape(project.strings().get(key.execute().strip())));
        this.pages = compendium.pages().stream().collect(Collectors.toMap(Page::address, page -> page));
        for (Shelf shelf : compendium.shelves()) {
            for (Shelf.Index index : shelf.indexes()) {
                indexes.put(
                        new IndexKey(
                                shelf.kind().id(),
                                index.field().name(),
                                index.value().key()),
                        index.address());
            }
        }
    }

    Compendium compendium() {
        return compendium;
    }

    Theme theme() {
        return theme;
    }

    Wording wording() {
        return wording;
    }

    Strings strings() {
        return wording.strings();
    }

    Settings settings() {
        return compendium.project().settings();
    }

    Globals globals(Links links) {
        return new Globals(about, links.root(), translate);
    }

    /** The page that authors wrote for an address. */
    Optional<Page> pageAt(String address) {
        return Optional.ofNullable(pages.get(address));
    }

    /** The address of the page that lists a kind's entries with this value, if there is one. */
    Optional<String> indexOf(Kind kind, Field field, Value value) {
        return Facet.of(field, value).stream()
                .findFirst()
                .map(facet -> indexes.get(new IndexKey(kind.id(), field.name(), facet.key())));
    }

    /** The whole URL of an address; empty without a base URL. */
    String urlOf(String address) {
        return settings().baseUrl().isEmpty() ? "" : settings().baseUrl() + Links.encodeAscii(address);
    }
}
