package tomewright.export.obsidian;

import java.util.ArrayList;
import java.util.List;
import tomewright.export.Contents;
import tomewright.export.Exporter;
import tomewright.export.Layouts;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.markdown.MarkdownText;
import tomewright.model.Block;
import tomewright.model.Inline;

/** Writes the notes. */
final class Vault {
    private final Volume volume;
    private final Exporter.Folder folder;
    private final Sheets sheets;
    private final Notes notes;
    private final Contents contents;

    Vault(Volume volume, Exporter.Folder folder) {
        this.volume = volume;
        this.folder = folder;
        this.sheets = new Sheets(volume);
        this.contents = new Contents(volume, sheets.wording());
        this.notes = new Notes(volume, sheets, contents.shelves());
    }

    void write() {
        var properties = new Properties(volume, sheets.wording(), notes);
        volume.entries().forEach(entry -> note(entry.url(), entry.name(), properties.of(entry), sheets.prose(entry)));
        contents.shelves().forEach(this::lists);
        contents.pages().stream()
                .filter(page -> !page.address().isEmpty())
                .forEach(page -> note(page.address(), page.title(), "", page.body()));
        note(Addresses.SOURCES, volume.credits().title(), "", volume.credits().prose());
        home();
        notes.attachments().forEach(folder::copy);
    }

    private void lists(Shelf shelf) {
        Kind kind = shelf.kind();
        for (Shelf.Index index : shelf.indexes()) {
            note(index.address(), sheets.listings().title(kind, index), "", List.of(index.listing()));
        }
        note(kind.address(), sheets.wording().plural(kind), "", contents.list(shelf));
    }

    /** What the authors wrote for it, and then the way to everything else. */
    private void home() {
        List<Block> body = new ArrayList<>(contents.introduction(""));
        body.add(new Block.Heading(1, Inline.text(volume.project().strings().get("home.pages"))));
        body.add(contents.menu(Contents.link(Addresses.SOURCES, volume.credits().title())));
        note("", volume.title(), "", body);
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
