package tomewright.site;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Names;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/** What the theme's scripts know of the site, as a module for them to import. */
final class ScriptData {
    static final String FILE = "theme/data.js";

    /** The {@code scripts} are those that a page may come to need, and so are kept for use offline. */
    record Data(
            String language,
            String top,
            Map<String, String> strings,
            List<Named> kinds,
            List<Named> sources,
            List<String> scripts) {}

    /** A kind or a source. The {@code folder} is its part of an entry's address. */
    record Named(String id, String slug, String name, String shortName, String folder) {}

    private ScriptData() {}

    static void write(Site site, Output.Sink sink) {
        List<Named> kinds = site.compendium().shelves().stream()
                .map(Shelf::kind)
                .map(kind -> new Named(
                        kind.id(),
                        Names.slug(kind.id()),
                        site.wording().plural(kind),
                        site.wording().singular(kind),
                        kind.address()))
                .toList();
        List<Named> sources = site.compendium().sources().stream()
                .map(source -> new Named(
                        source.id(), source.slug(), source.name(), source.shortName(), Addresses.folderOf(source)))
                .toList();
        List<String> scripts = site.compendium().project().theme().keySet().stream()
                .filter(path -> path.startsWith("static/theme/")
                        && path.endsWith(".js")
                        && !path.matches("static/theme/(list/.*|search-page.js|saved/(?!lists|star).*)"))
                .map(path -> path.substring("static/".length()))
                .toList();
        byte[] json = JsonBytes.of(new Data(
                site.languages().tag(),
                site.languages().up(),
                site.strings().under("script."),
                kinds,
                sources,
                scripts));
        sink.put(FILE, "export default " + new String(json, StandardCharsets.UTF_8) + ";\n");
    }
}
