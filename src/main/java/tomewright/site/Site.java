package tomewright.site;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tomewright.html.Html;
import tomewright.html.Links;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Collation;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.model.Page;
import tomewright.model.Value;
import tomewright.project.Languages;
import tomewright.project.Project;
import tomewright.project.Settings;
import tomewright.site.view.Globals;
import tomewright.site.view.LanguageView;
import tomewright.template.Lookup;
import tomewright.template.Templates;

/** What all the pages of one site share. */
final class Site {

    private final Compendium compendium;
    private final Templates theme;
    private final Switcher switcher;
    private final Wording wording;
    private final Collation collation;
    private final Globals.About about;
    private final Lookup translate;
    private final Map<String, Page> pages;

    /** The addresses of the indexes, by kind, field and value. */
    private final Map<List<String>, String> indexes = new HashMap<>();

    Site(Compendium compendium, Templates theme, Switcher switcher) {
        this.switcher = switcher;
        Project project = compendium.project();
        this.compendium = compendium;
        this.theme = theme;
        this.collation = new Collation(project.languages().tag());
        this.wording = new Wording(project.strings());
        this.about = new Globals.About(
                project.title(),
                project.description(),
                project.languages().tag(),
                project.languages().name(project.languages().tag()),
                Languages.direction(project.languages().tag()));
        this.translate = new Lookup(key -> Html.escape(project.strings().get(key)));
        this.pages = compendium.pages().stream().collect(Collectors.toMap(Page::address, page -> page));
        for (Shelf shelf : compendium.shelves()) {
            for (Shelf.Index index : shelf.indexes()) {
                indexes.put(
                        List.of(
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

    Templates theme() {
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
        return new Globals(about, links.root(), top(links), translate);
    }

    Languages languages() {
        return compendium.project().languages();
    }

    /** Where this language is in the whole site. */
    String folder() {
        return languages().folder(languages().tag());
    }

    /** What leads from a page to the root of the whole site. */
    String top(Links links) {
        return links.root() + languages().up();
    }

    List<LanguageView> switcher(Links links) {
        return switcher.from(this, links);
    }

    /** The attributes for words that are in some language, which need none if it is the site's. */
    String marking(String language) {
        return language.equals(languages().tag()) ? "" : Html.language(language, Languages.direction(language));
    }

    /** The language that one of an entry's values is in. */
    String languageOf(Entry entry, String field) {
        if (entry.translation().fields().contains(field)) {
            return languages().tag();
        }
        return entry.translation().names().isEmpty()
                ? languages().of(entry.position())
                : languages().main();
    }

    /** Things in the game's order of their values, and those that have none by their names in this language. */
    <T> List<T> inOrder(Collection<T> things, Function<T, Facet> value, Function<T, String> name) {
        return collation
                .sorted(
                        things,
                        name,
                        Comparator.comparing(thing -> value.apply(thing).key()))
                .stream()
                .sorted(Comparator.comparingDouble(thing -> value.apply(thing).rank()))
                .toList();
    }

    Collation collation() {
        return collation;
    }

    /** The page that authors wrote for an address. */
    Optional<Page> pageAt(String address) {
        return Optional.ofNullable(pages.get(address));
    }

    /** The address of the page that lists a kind's entries with this value, if there is one. */
    Optional<String> indexOf(Kind kind, Field field, Value value) {
        return Facet.of(field, value).stream()
                .findFirst()
                .map(facet -> indexes.get(List.of(kind.id(), field.name(), facet.key())));
    }

    /** The whole URL of an address; empty without a base URL. */
    String urlOf(String address) {
        return settings().baseUrl().isEmpty()
                ? ""
                : settings().baseUrl()
                        + Links.encodeAscii(
                                address.startsWith("../") ? address.substring("../".length()) : folder() + address);
    }
}
