package tomewright.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.link.Navigation;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Page;
import tomewright.model.RunIns;
import tomewright.model.Target;

/** The ways into a volume, for a target that has no menu: the list of everything, and each kind's list page. */
public final class Contents {
    private final Volume volume;
    private final Wording wording;
    private final List<Shelf> shelves;
    private final Set<String> lists;

    public Contents(Volume volume, Wording wording) {
        this.volume = volume;
        this.wording = wording;
        this.shelves = volume.shelves();
        this.lists = shelves.stream().map(shelf -> shelf.kind().address()).collect(Collectors.toSet());
    }

    public List<Shelf> shelves() {
        return shelves;
    }

    /** The pages but for those that introduce a list. */
    public List<Page> pages() {
        return volume.pages().stream()
                .filter(page -> !lists.contains(page.address()))
                .toList();
    }

    /** What the authors wrote for the home page or a list, if anything. */
    public List<Block> introduction(String address) {
        return volume.pageAt(address).map(Page::body).orElse(List.of());
    }

    /** A kind's introduction, links to its indexes, and its entries. */
    public List<Block> list(Shelf shelf) {
        Kind kind = shelf.kind();
        List<Block> body = new ArrayList<>(introduction(kind.address()));
        kind.indexes().forEach(field -> body.addAll(indexLinks(shelf, field)));
        body.add(shelf.listing());
        return body;
    }

    /** Links to each list, to the pages as the site nests them, and then to anything more. */
    public Block menu(Inline... more) {
        List<List<Block>> items = new ArrayList<>();
        for (Shelf shelf : shelves) {
            items.add(item(link(shelf.kind().address(), wording.plural(shelf.kind())), List.of()));
        }
        if (!volume.pages().isEmpty()) {
            items.addAll(items(volume.compendium().navigation().top()));
        }
        for (Inline link : more) {
            items.add(item(link, List.of()));
        }
        return bullets(items);
    }

    public static Inline link(String address, String words) {
        return new Inline.Link(Target.Site.of(address), Inline.text(words));
    }

    private List<Block> indexLinks(Shelf shelf, Field field) {
        Wording words = wording.of(shelf.kind());
        List<Inline> links = new ArrayList<>();
        for (Shelf.Index index : shelf.indexes()) {
            if (index.field().equals(field)) {
                links.addAll(Inline.text(links.isEmpty() ? "" : " · "));
                links.add(link(index.address(), words.brief(field, index.value().value())));
            }
        }
        return links.isEmpty()
                ? List.of()
                : RunIns.titled(Inline.text(words.label(field)), List.of(new Block.Paragraph(links)));
    }

    private List<List<Block>> items(List<Navigation.Item> pages) {
        return pages.stream()
                .filter(page -> !page.children().isEmpty() || !lists.contains(page.address()))
                .map(page -> item(link(page.address(), page.title()), items(page.children())))
                .toList();
    }

    private static List<Block> item(Inline link, List<List<Block>> below) {
        Block line = new Block.Paragraph(List.of(link));
        return below.isEmpty() ? List.of(line) : List.of(line, bullets(below));
    }

    private static Block bullets(List<List<Block>> items) {
        return new Block.ItemList(Block.Marker.BULLET, 1, items);
    }
}
