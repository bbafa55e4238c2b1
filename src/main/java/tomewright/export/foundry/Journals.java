package tomewright.export.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Page;

/** A journal entry for each page, each list and each entry that has no document of its own type, with a folder for each kind. */
final class Journals {

    private final Volume volume;
    private final Sheets sheets;
    private final Uuids uuids;
    private int count;

    Journals(Volume volume, Sheets sheets, Uuids uuids) {
        this.volume = volume;
        this.sheets = sheets;
        this.uuids = uuids;
    }

    void write(Consumer<Document> journals, Consumer<Document> folders) {
        List<Shelf> shelves = volume.shelves();
        volume.pages().stream()
                .filter(page -> shelves.stream()
                        .noneMatch(shelf -> shelf.kind().address().equals(page.address())))
                .forEach(page -> journals.accept(journal(page.address(), page.title(), page.body())));
        for (Shelf shelf : shelves) {
            Kind kind = shelf.kind();
            String folder = Uuids.id(kind.address() + "#folder");
            folders.accept(new Document()
                    .with("_id", folder)
                    .with("name", sheets.wording().plural(kind))
                    .with("type", Pack.JOURNALS.type())
                    .with("sorting", "m"));
            List<Block> list = new ArrayList<>(
                    volume.pageAt(kind.address()).map(Page::body).orElse(List.of()));
            list.add(shelf.listing());
            journals.accept(
                    journal(kind.address(), sheets.wording().plural(kind), list).with("folder", folder));
            shelf.indexes()
                    .forEach(index -> journals.accept(
                            journal(index.address(), sheets.title(kind, index), List.of(index.listing()))
                                    .with("folder", folder)));
            shelf.entries().stream()
                    .map(volume.compendium()::entry)
                    .filter(entry -> uuids.packOf(entry) == Pack.JOURNALS)
                    .forEach(entry -> {
                        journals.accept(journal(entry.url(), entry.name(), sheets.prose(entry))
                                .with("folder", folder));
                        volume.losses()
                                .add(
                                        "kinds other than spells, items and creatures are journal entries, with no fields",
                                        sheets.wording().plural(kind));
                    });
        }
        journals.accept(journal(Addresses.SOURCES, sheets.creditsTitle(), sheets.credits()));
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
