package tomewright.export.foundry;

import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import tomewright.export.Exporter;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.model.Entry;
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
        folder.put("module.json", JsonBytes.indented(new Manifest(volume, sheets.wording()).of(name, packs.keySet())));
        folder.put(Manifest.LICENSE, volume.credits().text());
    }
}
