package tomewright.export.foundry;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import tomewright.export.Exporter;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.html.Html;
import tomewright.model.Entry;
import tomewright.model.PlainText;
import tomewright.model.Source;
import tomewright.output.JsonBytes;
import tomewright.problem.Fault;

/** A manifest, a pack each for spells, items, creatures and journals, and the pictures that they show. */
public final class FoundryExporter implements Exporter.ToFolder {
    @Override
    public void write(Volume volume, String name, Folder folder) {
        if (!name.matches("[A-Za-z0-9_-]+")) {
            throw new Fault(
                    "Foundry takes a module's id from its folder, whose name may have only A to Z, digits, - and _");
        }
        var module = new Uuids(volume, name);
        var sheets = new Sheets(volume);
        Map<Pack, SortedMap<String, Document>> packs = new EnumMap<>(Pack.class);
        BiConsumer<Pack, Document> add =
                (pack, document) -> pack.store(document, packs.computeIfAbsent(pack, none -> new TreeMap<>()));
        for (Entry entry : volume.entries()) {
            var conversion = new Conversion(entry, sheets.of(entry), new Texts(volume, sheets, module, entry.name()));
            Pack pack = module.packOf(entry);
            switch (pack) {
                case SPELLS -> add.accept(pack, Spells.convert(conversion));
                case ITEMS -> add.accept(pack, Items.convert(conversion));
                case CREATURES -> add.accept(pack, Creatures.convert(conversion, volume.losses()));
                case JOURNALS -> {}
            }
        }
        new Journals(volume, sheets, module)
                .write(
                        journal -> add.accept(Pack.JOURNALS, journal),
                        group -> packs.computeIfAbsent(Pack.JOURNALS, none -> new TreeMap<>())
                                .put("!folders!" + group.id(), group));
        packs.forEach((pack, records) ->
                LevelDb.files(records).forEach((file, bytes) -> folder.put("packs/" + pack.id() + "/" + file, bytes)));
        module.assets().forEach(folder::copy);
        folder.put(
                "module.json",
                JsonBytes.indented(
                        manifest(volume, name, packs.keySet(), sheets).members()));
        folder.put("LICENSE.txt", sheets.creditsTitle() + "\n\n" + PlainText.of(sheets.credits()) + "\n");
    }

    private static Document manifest(Volume volume, String id, Set<Pack> packs, Sheets sheets) {
        boolean needsSystem = packs.stream().anyMatch(pack -> pack != Pack.JOURNALS);
        List<Source> sources = volume.sources();
        return new Document()
                .with("id", id)
                .with("title", volume.title())
                .with("description", Html.escape(volume.project().description()))
                .with(
                        "version",
                        sources.size() == 1 && sources.get(0).version().matches("\\d+(\\.\\d+)*")
                                ? sources.get(0).version()
                                : "1.0.0")
                .with(
                        "authors",
                        sources.stream()
                                .flatMap(source -> source.authors().stream())
                                .distinct()
                                .map(author -> new Document().with("name", author))
                                .toList())
                .with("url", volume.project().settings().baseUrl())
                .with("license", "LICENSE.txt")
                .with("compatibility.minimum", "13")
                .with(
                        "relationships.systems",
                        needsSystem ? List.of(new Document().with("id", "dnd5e").with("type", "system")) : List.of())
                .with(
                        "packs",
                        packs.stream()
                                .map(pack -> new Document()
                                        .with("name", pack.id())
                                        .with(
                                                "label",
                                                volume.project()
                                                        .strings()
                                                        .noted(
                                                                pack == Pack.JOURNALS
                                                                        ? volume.project()
                                                                                .strings()
                                                                                .get("home.pages")
                                                                        : sheets.wording()
                                                                                .plural(volume.project()
                                                                                        .kinds()
                                                                                        .get(pack.kind())),
                                                                volume.title()))
                                        .with("path", "packs/" + pack.id())
                                        .with("type", pack.type())
                                        .with("system", pack == Pack.JOURNALS ? "" : "dnd5e"))
                                .toList());
    }
}
