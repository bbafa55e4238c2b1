package tomewright.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.html.Links;
import tomewright.link.Compendium;
import tomewright.output.Output;
import tomewright.output.Output.Part;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.site.view.Pages;

/** Lists what there is to write for a website. Each language is a whole site in its folder; copied files are shared. */
public final class SiteWriter {
    private final List<Site> sites;
    private final Problems problems;

    private SiteWriter(List<Site> sites, Problems problems) {
        this.sites = sites;
        this.problems = problems;
    }

    /** For a compendium in each language, the main one first. Empty if a template is faulty. */
    public static Optional<SiteWriter> of(List<Compendium> compendia, Problems problems) {
        var theme = Theme.templates(compendia.get(0).project(), problems);
        compendia.forEach(each -> theme.proofread(each.project().strings(), problems));
        var switcher = new Switcher(compendia);
        return theme.isSound()
                ? Optional.of(new SiteWriter(
                        compendia.stream()
                                .map(each -> new Site(each, theme, switcher))
                                .toList(),
                        problems))
                : Optional.empty();
    }

    /** The site, with some other parts for each language before its own. */
    public Output output(Function<Compendium, List<Part>> first) {
        Site main = sites.get(0);
        Project project = main.compendium().project();
        List<Part> parts = new ArrayList<>();
        sites.forEach(site -> first.apply(site.compendium()).forEach(part -> parts.add(part.below(site.folder()))));
        SortedMap<String, Resource> overriding = new TreeMap<>();
        for (Site site : sites) {
            new SiteParts(site, problems).all().forEach(part -> parts.add(part.below(site.folder())));
            project.themeStatics()
                    .forEach((path, file) -> overriding.put(
                            site.folder() + path, project.statics().getOrDefault(path, file)));
            project.statics()
                    .forEach((path, file) -> overriding.compute(
                            site.folder() + path, (same, old) -> path.startsWith("theme/") ? file : old));
        }
        overriding.putAll(project.statics());
        if (!main.settings().baseUrl().isEmpty()) {
            parts.add(Part.of("sitemap", sink -> Sitemap.write(sites, sink)));
        }
        SortedMap<String, Resource> copied = new TreeMap<>();
        main.compendium()
                .copied()
                .forEach(path ->
                        copied.put(path, requireNonNull(project.content().get(path))));
        Set<String> shared = Stream.concat(copied.keySet().stream(), project.statics().keySet().stream())
                .collect(Collectors.toSet());
        return new Output(
                parts,
                overriding,
                copied,
                OfflineData.summary(sites.stream().map(Site::folder).toList(), shared));
    }

    /** What one source file shows, without the frame of a page and with links from a root: its page, or else its entries. */
    public String excerpt(String path, String root) {
        Languages languages = sites.get(0).languages();
        Site site = sites.get(languages.tags().indexOf(languages.stemOf(path).language()));
        var renderer = new Renderer(site, new Links("", root + site.folder()));
        return site.compendium().pages().stream()
                .filter(page -> page.position().path().equals(path))
                .findFirst()
                .map(page -> renderer.render(
                        "page",
                        new Pages.OfProse(page.title(), renderer.prose(1).blocks(page.body()), "")))
                .orElseGet(() -> site.compendium().entries().stream()
                        .filter(entry -> entry.position().path().equals(path))
                        .map(entry -> renderer.card(new EntryViews(renderer, entry, 2).view()))
                        .collect(Collectors.joining()));
    }
}
