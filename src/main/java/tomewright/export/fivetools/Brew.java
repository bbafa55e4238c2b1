package tomewright.export.fivetools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.fivetools.Codes;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Value;

/** The file while it is written: its entities so far, and the codes of its own that they use. */
final class Brew {
    private final Volume volume;
    private final Sheets sheets;
    private final SourceIds sources;
    private final Catalogue catalogue;
    private final Map<String, Integer> chapters = new HashMap<>();
    private final SortedMap<String, List<Json>> entities = new TreeMap<>();
    private final SortedMap<String, Json> codes = new TreeMap<>();
    private final Set<String> itemTypes = new HashSet<>();

    Brew(Volume volume) {
        this.volume = volume;
        this.sheets = new Sheets(volume);
        this.sources = new SourceIds(volume);
        this.catalogue = new Catalogue(volume, sources);
        volume.pages().forEach(page -> chapters.put(page.address(), chapters.size()));
    }

    Volume volume() {
        return volume;
    }

    Sheets sheets() {
        return sheets;
    }

    SourceIds sources() {
        return sources;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    /** Which chapter of the book a page is, from 0. */
    int chapter(Page page) {
        return requireNonNull(chapters.get(page.address()));
    }

    void add(String property, Json entity) {
        entities.computeIfAbsent(property, none -> new ArrayList<>()).add(entity);
    }

    /** The standard code for a choice, or else one that the file defines. */
    String code(Codes table, Value.Choice choice) {
        return table.code(choice.id()).orElseGet(() -> {
            String code = ownCode(choice);
            String full = Escapes.text(Names.capitalise(choice.spelling()));
            codes.computeIfAbsent(table.inMeta(), none -> new Json())
                    .require(
                            code,
                            table == Codes.SCHOOL
                                    ? new Json().require("full", full).require("short", full)
                                    : full);
            return code;
        });
    }

    /** Defines a type of item. */
    String itemType(Value.Choice category, String source) {
        String uid = ownCode(category) + "|" + source;
        if (itemTypes.add(uid)) {
            add(
                    "itemType",
                    Json.of("name", Escapes.text(Names.capitalise(category.spelling())))
                            .put("abbreviation", ownCode(category))
                            .put("source", source));
        }
        return uid;
    }

    /** The prefix keeps it apart from the standard codes. */
    private static String ownCode(Value.Choice choice) {
        return "x-" + Names.slug(choice.id());
    }

    /** The dates are fixed, since the same sources give the same bytes. */
    Json meta() {
        Json meta = Json.of("sources", sources.declarations());
        codes.forEach(meta::put);
        return meta.put("dateAdded", 0).put("dateLastModified", 0).put("edition", "classic");
    }

    SortedMap<String, List<Json>> entities() {
        return entities;
    }
}
