package tomewright.export.maptool;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.export.Layouts;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.link.Addresses;
import tomewright.link.Navigation;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Page;
import tomewright.model.Target;

/** What the frame can show: a page for each entry, list, index and page of prose, the credits, and a home page. */
final class Pages {
    private final Volume volume;
    private final Sheets sheets;
    private final Places places;
    private final List<Shelf> shelves;
    private final Set<String> lists;

    private record Leaf(String address, String title, List<Inline> above, List<Block> body) {}

    Pages(Volume volume, Sheets sheets, Places places) {
        this.volume = volume;
        this.sheets = sheets;
        this.places = places;
        this.shelves = volume.shelves();
        this.lists = shelves.stream().map(shelf -> shelf.kind().address()).collect(Collectors.toSet());
    }

    static Inline link(String address, String words) {
        return new Inline.Link(Target.Site.of(address), Inline.text(words));
    }

    void write(Library library) {
        Stream<Leaf> prose = volume.pages().stream()
                .filter(page -> !page.address().isEmpty() && !lists.contains(page.address()))
                .map(page -> new Leaf(page.address(), page.title(), List.of(), page.body()));
        var credits = new Leaf(Addresses.SOURCES, sheets.creditsTitle(), List.of(), sheets.credits());
        Stream.of(Stream.of(home(), credits), prose, shelves.stream().flatMap(this::shelf))
                .flatMap(leaves -> leaves)
                .forEach(leaf -> {
                    String path = places.page(leaf.address()).orElseThrow();
                    List<Inline> trail = Stream.concat(Stream.of(link("", volume.title())), leaf.above().stream())
                            .toList();
                    library.put(
                            Library.PUBLIC + path,
                            new Frame(volume, sheets, places, path, leaf.title()).page(trail, leaf.body()));
                });
    }

    private Stream<Leaf> shelf(Shelf shelf) {
        List<Inline> above =
                List.of(link(shelf.kind().address(), sheets.wording().plural(shelf.kind())));
        Stream<Leaf> indexes = shelf.indexes().stream()
                .map(index ->
                        new Leaf(index.address(), sheets.title(shelf.kind(), index), above, List.of(index.listing())));
        Stream<Leaf> entries = shelf.entries().stream()
                .map(volume.compendium()::entry)
                .map(entry -> new Leaf(entry.url(), entry.name(), above, sheets.prose(entry)));
        return Stream.of(Stream.of(list(shelf)), indexes, entries).flatMap(leaves -> leaves);
    }

    private Leaf list(Shelf shelf) {
        Kind kind = shelf.kind();
        Wording words = sheets.wording().of(kind);
        List<Block> body = written(kind.address());
        for (Field field : kind.indexes()) {
            List<Inline> links = shelf.indexes().stream()
                    .filter(index -> index.field().equals(field))
                    .flatMap(index -> Stream.of(
                            new Inline.Text(" · "),
                            link(
                                    index.address(),
                                    words.brief(field, index.value().value()))))
                    .skip(1)
                    .toList();
            if (!links.isEmpty()) {
                body.addAll(Layouts.runIn(Inline.text(words.label(field)), List.of(new Block.Paragraph(links))));
            }
        }
        body.add(shelf.listing());
        return new Leaf(kind.address(), words.plural(kind), List.of(), body);
    }

    /** A frame has no menu, so the way to everything else comes first, and then what the authors wrote. */
    private Leaf home() {
        List<List<Block>> items = new ArrayList<>();
        shelves.forEach(
                shelf -> items.add(item(shelf.kind().address(), sheets.wording().plural(shelf.kind()), List.of())));
        items.addAll(items(
                volume.pages().isEmpty()
                        ? List.of()
                        : volume.compendium().navigation().top()));
        List<Block> body = written("");
        body.add(0, new Block.Division(List.of("menu"), List.of(new Block.ItemList(Block.Marker.BULLET, 1, items))));
        return new Leaf("", volume.title(), List.of(), body);
    }

    private List<List<Block>> items(List<Navigation.Item> items) {
        return items.stream()
                .filter(item -> !item.children().isEmpty() || !lists.contains(item.address()))
                .map(item -> item(item.address(), item.title(), items(item.children())))
                .toList();
    }

    private static List<Block> item(String address, String title, List<List<Block>> below) {
        Block line = new Block.Paragraph(List.of(link(address, title)));
        return below.isEmpty() ? List.of(line) : List.of(line, new Block.ItemList(Block.Marker.BULLET, 1, below));
    }

    private List<Block> written(String address) {
        return new ArrayList<>(volume.pageAt(address).map(Page::body).orElse(List.of()));
    }
}
