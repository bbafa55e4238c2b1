package tomewright.export.latex;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Page;
import tomewright.model.Rewriter;
import tomewright.model.Target;

/** The places in the book that references can lead to, each with a key. */
final class Places {
    private final Volume volume;
    private final Sheets sheets;
    private final Set<String> addresses = new HashSet<>(Set.of(Addresses.SOURCES));
    private final Map<String, Set<String>> ids = new HashMap<>();
    private final Set<Tex> marked = new HashSet<>();

    Places(Volume volume, Sheets sheets, List<Shelf> shelves) {
        this.volume = volume;
        this.sheets = sheets;
        volume.entries().forEach(entry -> addresses.add(entry.url()));
        volume.pages().forEach(page -> addresses.add(page.address()));
        for (Shelf shelf : shelves) {
            addresses.add(shelf.kind().address());
            shelf.indexes().forEach(index -> addresses.add(index.address()));
        }
    }

    /** The key of the place itself if the book has it, or else of the top of its entry or page. */
    Optional<Tex> find(Target.Site place) {
        if (!addresses.contains(place.address())) {
            return Optional.empty();
        }
        String id = place.suffix().startsWith("#") ? place.suffix().substring(1) : "";
        return Optional.of(
                key(place.address(), !id.isEmpty() && idsAt(place.address()).contains(id) ? id : ""));
    }

    /** Marks the top of what is at an address. */
    Tex mark(String address) {
        return mark(address, "");
    }

    /** Marks a place, unless that has been done. */
    Tex mark(String address, String id) {
        Tex key = key(address, id);
        return marked.add(key) ? Tex.command("TomePlace", key) : Tex.NONE;
    }

    static Tex key(String address, String id) {
        return Tex.key("/" + address + id);
    }

    private Set<String> idsAt(String address) {
        return ids.computeIfAbsent(
                address,
                none -> idsIn(volume.entryAt(address)
                        .map(this::proseOf)
                        .or(() -> volume.pageAt(address).map(Page::body))
                        .orElse(List.of())));
    }

    private List<Block> proseOf(Entry entry) {
        return Stream.concat(
                        entry.text().stream(),
                        sheets.of(entry).sections().stream().flatMap(section -> section.text().stream()))
                .toList();
    }

    private static Set<String> idsIn(List<Block> prose) {
        Set<String> found = new HashSet<>();
        new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                if (block instanceof Block.Heading heading) {
                    found.add(heading.id());
                } else if (block instanceof Block.Anchor anchor) {
                    found.add(anchor.id());
                } else if (block instanceof Block.Footnote note) {
                    found.add(note.id());
                }
                block.rewrite(this);
            }

            @Override
            protected void inline(Inline inline, List<Inline> into) {
                if (inline instanceof Inline.Anchor anchor) {
                    found.add(anchor.id());
                }
                inline.rewrite(this);
            }
        }.blocks(prose);
        return found;
    }
}
