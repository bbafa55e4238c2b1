package tomewright.export.obsidian;

import java.util.ArrayList;
import java.util.List;
import tomewright.export.Exporter;
import tomewright.export.Layouts;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.link.Navigation;
import tomewright.link.Shelf;
import tomewright.markdown.MarkdownText;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Page;
import tomewright.model.Target;

/** Writes the notes. */
final class Vault {
    private final Volume volume;
    private final Exporter.Folder folder;
    private final Sheets sheets;
    private final Notes notes;
    private final List<Shelf> shelves;

    Vault(Volume volume, Exporter.Folder folder) {
        this.volume = volume;
        this.folder = folder;
        this.sheets = new Sheets(volume);
        this.shelves = volume.shelves();
        this.notes = new Notes(volume, sheets, shelves);
    }

    void write() {
        volume.entries()
                .forEach(entry -> note(
                        entry.url(),
                        entry.name(),
                        new Properties(volume, sheets.wording(), notes).of(entry),
                        sheets.prose(entry)));
        shelves.forEach(this::lists);
        volume.pages().stream()
                .filter(page -> !page.address().isEmpty()
                        && shelves.stream()
                                .noneMatch(shelf -> shelf.kind().address().equals(page.address())))
                .forEach(page -> note(page.address(), page.title(), "", page.body()));
        note(Addresses.SOURCES, sheets.creditsTitle(), "", sheets.credits());
        home();
        notes.attachments().forEach(folder::copy);
    }

    private void lists(Shelf shelf) {
        Kind kind = shelf.kind();
        List<Block> body =
                new ArrayList<>(volume.pageAt(kind.address()).map(Page::body).orElse(List.of()));
        for (Field field : kind.indexes()) {
            List<Inline> links = new ArrayList<>();
            shelf.indexes().stream()
                    .filter(index -> index.field().equals(field))
                    .forEach(index -> {
                        links.addAll(Inline.text(links.isEmpty() ? "" : " · "));
                        links.add(link(
                                index.address(),
                                sheets.wording()
                                        .of(kind)
                                        .brief(field, index.value().value())));
                        note(index.address(), sheets.title(kind, index), "", List.of(index.listing()));
                    });
            body.addAll(
                    links.isEmpty()
                            ? List.of()
                            : Layouts.runIn(
                                    Inline.text(sheets.wording().of(kind).label(field)),
                                    List.of(new Block.Paragraph(links))));
        }
        body.add(shelf.listing());
        note(kind.address(), sheets.wording().plural(kind), "", body);
    }

    /** What the authors wrote for it, and then the way to everything else. */
    private void home() {
        List<Block> body = new ArrayList<>(volume.pageAt("").map(Page::body).orElse(List.of()));
        List<List<Block>> items = new ArrayList<>();
        shelves.forEach(
                shelf -> items.add(item(shelf.kind().address(), sheets.wording().plural(shelf.kind()), List.of())));
        items.addAll(pages(
                volume.pages().isEmpty()
                        ? List.of()
                        : volume.compendium().navigation().top()));
        items.add(item(Addresses.SOURCES, sheets.creditsTitle(), List.of()));
        body.add(new Block.Heading(1, Inline.text(volume.project().strings().get("home.pages"))));
        body.add(new Block.ItemList(Block.Marker.BULLET, 1, items));
        note("", volume.title(), "", body);
    }

    private List<List<Block>> pages(List<Navigation.Item> items) {
        return items.stream()
                .filter(item -> !item.children().isEmpty()
                        || shelves.stream()
                                .noneMatch(shelf -> shelf.kind().address().equals(item.address())))
                .map(item -> item(item.address(), item.title(), pages(item.children())))
                .toList();
    }

    private static List<Block> item(String address, String title, List<List<Block>> below) {
        Block line = new Block.Paragraph(List.of(link(address, title)));
        return below.isEmpty() ? List.of(line) : List.of(line, new Block.ItemList(Block.Marker.BULLET, 1, below));
    }

    private static Inline link(String address, String words) {
        return new Inline.Link(Target.Site.of(address), Inline.text(words));
    }

    private void note(String address, String title, String properties, List<Block> body) {
        String path = notes.pathOf(address).orElseThrow();
        List<Block> whole = new ArrayList<>(List.of(new Block.Heading(1, Inline.text(title))));
        whole.addAll(Layouts.lowered(body, 1));
        folder.put(
                path + ".md",
                properties + new MarkdownText(new ObsidianDialect(volume, sheets, notes, path, title)).blocks(whole)
                        + "\n");
    }
}
