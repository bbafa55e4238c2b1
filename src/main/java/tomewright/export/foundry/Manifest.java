package tomewright.export.foundry;

import java.util.List;
import java.util.Set;
import tomewright.export.Volume;
import tomewright.html.Html;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.model.Source;

/** What {@code module.json} says of a volume. */
record Manifest(Volume volume, Wording wording) {
    static final String LICENSE = "LICENSE.txt";

    private static final String SYSTEM = "dnd5e";

    Document of(String id, Set<Pack> packs) {
        boolean needsSystem = packs.stream().anyMatch(pack -> pack != Pack.JOURNALS);
        Document system = new Document().with("id", SYSTEM).with("type", "system");
        List<Source> sources = volume.sources();
        return new Document()
                .with("id", id)
                .with("title", volume.title())
                .with("description", Html.escape(volume.project().description()))
                .with("version", version(sources))
                .with("authors", authors(sources))
                .with("url", volume.project().settings().baseUrl())
                .with("license", LICENSE)
                .with("compatibility.minimum", "13")
                .with("relationships.systems", needsSystem ? List.of(system) : List.of())
                .with("packs", packs.stream().map(this::pack).toList());
    }

    private static String version(List<Source> sources) {
        String own = sources.size() == 1 ? sources.get(0).version() : "";
        return own.matches("\\d+(\\.\\d+)*") ? own : "1.0.0";
    }

    private static List<Document> authors(List<Source> sources) {
        return sources.stream()
                .flatMap(source -> source.authors().stream())
                .distinct()
                .map(author -> new Document().with("name", author))
                .toList();
    }

    private Document pack(Pack pack) {
        Strings strings = volume.project().strings();
        String contents = pack == Pack.JOURNALS
                ? strings.get("home.pages")
                : wording.plural(volume.project().kinds().get(pack.kind()));
        return new Document()
                .with("name", pack.id())
                .with("label", strings.noted(contents, volume.title()))
                .with("path", "packs/" + pack.id())
                .with("type", pack.type())
                .with("system", pack == Pack.JOURNALS ? "" : SYSTEM);
    }
}
