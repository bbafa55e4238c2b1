package tomewright.export.foundry;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import tomewright.export.Volume;
import tomewright.html.Links;
import tomewright.kind.Kind;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.project.Resource;

/** Where everything is in the module. An id follows from an address, so a later export keeps a world's links whole. */
final class Uuids {
    private static final int ID_LENGTH = 16;

    private final Volume volume;
    private final String module;
    private final Set<String> journals = new HashSet<>();
    private final SortedMap<String, Resource> assets = new TreeMap<>();

    Uuids(Volume volume, String module) {
        this.volume = volume;
        this.module = module;
        volume.pages().forEach(page -> journals.add(page.address()));
        for (Shelf shelf : volume.shelves()) {
            journals.add(shelf.kind().address());
            shelf.indexes().forEach(index -> journals.add(index.address()));
        }
    }

    static String id(String address) {
        return UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, ID_LENGTH);
    }

    Pack packOf(Entry entry) {
        Kind kind = volume.compendium().kind(entry);
        return Arrays.stream(Pack.values())
                .filter(pack -> kind.isStandard() && pack.kind().equals(kind.id()))
                .findFirst()
                .orElse(Pack.JOURNALS);
    }

    /** The document for an entry, a page or a list, if it is exported. */
    Optional<String> of(String address) {
        return volume.entryAt(address)
                .map(this::packOf)
                .or(() -> Optional.of(Pack.JOURNALS).filter(pack -> journals.contains(address)))
                .map(pack -> String.join(".", "Compendium", module, pack.id(), pack.type(), id(address)));
    }

    /** The path that Foundry serves a picture or another file at, which is then copied into the module. */
    Optional<String> asset(String address) {
        return volume.fileAt(address).map(file -> {
            assets.put("assets/" + address, file);
            return "modules/" + module + "/assets/" + Links.encodeAscii(address);
        });
    }

    SortedMap<String, Resource> assets() {
        return assets;
    }
}
