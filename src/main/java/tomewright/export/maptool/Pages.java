package tomewright.export.maptool;

import java.util.ArrayList;
import java.util.List;
import tomewright.export.Contents;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Inline;

/** What the frame can show: a page for each entry, list, index and page of prose, the credits, and a home page. */
final class Pages {
    private final Volume volume;
    private final Sheets sheets;
    private final Places places;
    private final Contents contents;

    private record Leaf(String address, String title, List<Inline> above, List<Block> body) {}

    Pages(Volume volume, Sheets sheets, Places places) {
        this.volume = volume;
        this.sheets = sheets;
        this.places = places;
        this.contents = new Contents(volume, sheets.wording());
    }

    void write(Library library) {
        put(home(), library);
        put(
                new Leaf(
                        Addresses.SOURCES,
                        volume.credits().title(),
                        List.of(),
                        volume.credits().prose()),
                library);
        contents.pages().stream()
                .filter(page -> !page.address().isEmpty())
                .forEach(page -> put(new Leaf(page.address(), page.title(), List.of(), page.body()), library));
        contents.shelves().forEach(shelf -> put(shelf, library));
    }

    /** A frame has no menu, so the way to everything else comes first, and then what the authors wrote. */
    private Leaf home() {
        List<Block> body = new ArrayList<>(contents.introduction(""));
        body.add(0, new Block.Division(List.of("menu"), List.of(contents.menu())));
        return new Leaf("", volume.title(), List.of(), body);
    }

    private void put(Shelf shelf, Library library) {
        Kind kind = shelf.kind();
        String plural = sheets.wording().plural(kind);
        List<Inline> above = List.of(Contents.link(kind.address(), plural));
        put(new Leaf(kind.address(), plural, List.of(), contents.list(shelf)), library);
        for (Shelf.Index index : shelf.indexes()) {
            put(
                    new Leaf(index.address(), sheets.listings().title(kind, index), above, List.of(index.listing())),
                    library);
        }
        shelf.entries().stream()
                .map(volume.compendium()::entry)
                .forEach(entry -> put(new Leaf(entry.url(), entry.name(), above, sheets.prose(entry)), library));
    }

    private void put(Leaf leaf, Library library) {
        String path = places.page(leaf.address()).orElseThrow();
        List<Inline> trail = new ArrayList<>(leaf.above());
        trail.add(0, Contents.link("", volume.title()));
        var frame = new Frame(volume, sheets, places, path, leaf.title());
        library.put(Library.PUBLIC + path, frame.page(trail, leaf.body()));
    }
}
