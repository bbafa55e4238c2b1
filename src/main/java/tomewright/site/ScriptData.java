package tomewright.site;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Names;
import tomewright.output.JsonBytes;
import tomewright.output.Output;
import tomewright.problem.Problems;
import tomewright.project.Languages;

/** What the theme's scripts know of the site, as a module for them to import. */
final class ScriptData {
    static final String FILE = "theme/data.js";

    /** The default theme's {@code data.d.ts} describes this for scripts. */
    record Data(
            String language,
            String system,
            String top,
            List<String> otherRoots,
            Map<String, String> strings,
            List<Named> kinds,
            List<Named> sources,
            List<String> scripts) {}

    /** A kind or a source. The {@code folder} is its part of an entry's address. */
    record Named(String id, String slug, String name, String shortName, String folder) {}

    private ScriptData() {}

    static void write(Site site, Output.Sink sink, Problems problems) {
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
        Languages languages = site.languages();
        List<String> otherRoots = languages.isMain()
                ? languages.tags().stream().skip(1).map(languages::folder).toList()
                : List.of();
        byte[] json = JsonBytes.of(new Data(
                languages.tag(),
                site.settings().system(),
                languages.up(),
                otherRoots,
                site.strings().under("script."),
                kinds,
                sources,
                OfflineScripts.of(site.compendium().project(), problems)));
        sink.put(FILE, "export default " + new String(json, StandardCharsets.UTF_8) + ";\n");
    }
}
