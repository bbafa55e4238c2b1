package tomewright.export.latex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tomewright.export.Volume;
import tomewright.link.Navigation;
import tomewright.link.Shelf;
import tomewright.model.Page;

/** Writes the chapters: the pages in reading order, and then each kind. */
final class Chapters {
    private final Press press;
    private final Volume volume;
    private final List<Shelf> shelves;
    private final Map<String, Page> unwritten = new LinkedHashMap<>();

    Chapters(Press press, List<Shelf> shelves) {
        this.press = press;
        this.volume = press.volume();
        this.shelves = shelves;
        volume.pages().forEach(page -> unwritten.put(page.address(), page));
        shelves.forEach(shelf -> unwritten.remove(shelf.kind().address()));
    }

    Tex write() {
        List<Tex> chapters = new ArrayList<>(List.of(single("")));
        if (!volume.pages().isEmpty()) {
            volume.compendium().navigation().top().forEach(item -> chapters.add(pages(item, 0)));
        }
        List.copyOf(unwritten.keySet()).forEach(address -> chapters.add(single(address)));
        shelves.forEach(shelf -> chapters.add(kind(shelf)));
        return Tex.join(chapters.stream());
    }

    private Tex single(String address) {
        return volume.pageAt(address)
                .map(page -> pages(new Navigation.Item(page.title(), address, false, List.of()), 0))
                .orElse(Tex.NONE);
    }

    /** A page with those below it. A kind's introduction is left for the kind's chapter. */
    private Tex pages(Navigation.Item item, int level) {
        Page page = item.folder() ? null : unwritten.remove(item.address());
        Tex own = page == null ? Tex.NONE : body(page, level);
        Tex text = own.then(Tex.join(item.children().stream().map(child -> pages(child, level + 1))));
        if (page == null && text.source().isEmpty()) {
            return Tex.NONE;
        }
        Tex labels = page == null ? Tex.NONE : press.places().mark(page.address());
        return level == 0
                ? press.render("chapter", new Views.OfChapter(item.title(), labels, text))
                : press.render("page", new Views.OfPage(item.title(), labels, level, text));
    }

    private Tex kind(Shelf shelf) {
        String address = shelf.kind().address();
        Tex introduction = volume.pageAt(address).map(page -> body(page, 0)).orElse(Tex.NONE);
        Tex entries = Tex.join(shelf.entries().stream()
                .map(id -> EntryTex.inChapter(press, volume.compendium().entry(id))));
        return press.render(
                "chapter",
                new Views.OfChapter(
                        press.sheets().wording().plural(shelf.kind()),
                        press.places().mark(address),
                        introduction.then(entries)));
    }

    private Tex body(Page page, int level) {
        return new ProseTex(press, new LineTex(press, page.title(), page.address()), level).write(page.body());
    }
}
