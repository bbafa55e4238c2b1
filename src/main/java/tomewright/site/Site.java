package tomewright.site;

import com.samskivert.mustache.Mustache;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tomewright.html.Html;
import tomewright.html.Links;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.link.Compendium;
import tomewright.model.Page;
import tomewright.project.Project;
import tomewright.project.Settings;
import tomewright.site.view.Globals;

/** What all the pages of one site share. */
final class Site {
    private final Compendium compendium;
    private final Theme theme;
    private final Wording wording;
    private final Globals.About about;
    private final Mustache.Lambda translate;
    private final Map<String, Page> pages;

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

    /** The whole URL of an address; empty without a base URL. */
    String urlOf(String address) {
        return settings().baseUrl().isEmpty() ? "" : settings().baseUrl() + Links.encodeAscii(address);
    }
}
