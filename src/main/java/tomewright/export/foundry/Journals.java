package tomewright.export.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tomewright.export.Contents;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Entry;

/** A journal entry for each page, each list and each entry that has no document of its own type, with a folder for each kind. */
final class Journals {
    private static final String NO_FIELDS =
            "kinds other than spells, items and creatures are journal entries, with no fields";

    private final Volume volume;
    private final Sheets sheets;
    private final Uuids uuids;
    private final Contents contents;
    private int count;

    Journals(Volume volume, Sheets sheets, Uuids uuids) {
        this.volume = volume;
        this.sheets = sheets;
        this.uuids = uuids;
        this.contents = new Contents(volume, sheets.wording());
    }

    void write(Consumer<Document> journals, Consumer<Document> folders) {
        contents.pages().forEach(page -> journals.accept(journal(page.address(), page.title(), page.body())));
        for (Shelf shelf : contents.shelves()) {
            String folder = Uuids.id(shelf.kind().address() + "#folder");
            folders.accept(new Document()
                    .with("_id", folder)
                    .with("name", sheets.wording().plural(shelf.kind()))
                    .with("type", Pack.JOURNALS.type())
                    .with("sorting", "m"));
            write(shelf, journal -> journals.accept(journal.with("folder", folder)));
        }
        journals.accept(journal(
                Addresses.SOURCES, volume.credits().title(), volume.credits().prose()));
    }

    private void write(Shelf shelf, Consumer<Document> journals) {
        Kind kind = shelf.kind();
        String plural = sheets.wording().plural(kind);
        List<Block> list = new ArrayList<>(contents.introduction(kind.address()));
        list.add(shelf.listing());
        journals.accept(journal(kind.address(), plural, list));
        for (Shelf.Index index : shelf.indexes()) {
            journals.accept(journal(index.address(), sheets.listings().title(kind, index), List.of(index.listing())));
        }
        for (Entry.Id id : shelf.entries()) {
            Entry entry = volume.compendium().entry(id);
            if (uuids.packOf(entry) == Pack.JOURNALS) {
                journals.accept(journal(entry.url(), entry.name(), sheets.prose(entry)));
                volume.losses().add(NO_FIELDS, plural);
            }
        }
    }

    private Document journal(String address, String title, List<Block> body) {
        var page = new Document()
                .with("_id", Uuids.id(address + "#page"))
                .with("name", title)
                .with("type", "text")
                .with("title.show", false)
                .with("text.format", 1)
                .with("text.content", new Texts(volume, sheets, uuids, title).html(body));
        return new Document()
                .with("_id", Uuids.id(address))
                .with("name", title)
                .with("sort", ++count)
                .with("pages", List.of(page));
    }
}
