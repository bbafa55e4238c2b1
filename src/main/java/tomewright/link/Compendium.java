package tomewright.link;

import java.util.List;
import tomewright.kind.Kind;
import tomewright.model.Entry;
import tomewright.model.Page;
import tomewright.model.Source;
import tomewright.project.Project;

/** Everything that a project holds, linked and finished. Writers need nothing else. */
public final class Compendium {
    private final Project project;
    private final List<Entry> entries;
    private final List<Shelf> shelves;
    private final List<Page> pages;
    private final Navigation navigation;
    private final List<Source> sources;
    private final Backlinks backlinks;
    private final List<String> copied;

    Compendium(
            Project project,
            List<Entry> entries,
            List<Shelf> shelves,
            List<Page> pages,
            Navigation navigation,
            List<Source> sources,
            Backlinks backlinks,
            List<String> copied) {
        this.project = project;
        this.entries = entries;
        this.shelves = shelves;
        this.pages = pages;
        this.navigation = navigation;
        this.sources = sources;
        this.backlinks = backlinks;
        this.copied = copied;
    }

    public Project project() {
        return project;
    }

    public Entry entry(Entry.Id id) {
        return entries.get(id.number());
    }

    public Kind kind(Entry entry) {
        return project.kinds().get(entry.kind());
    }

    /** The kinds that have entries. */
    public List<Shelf> shelves() {
        return shelves;
    }

    /** The entries that have pages, by kind and name. */
    public List<Entry> entries() {
        return shelves.stream()
                .flatMap(shelf -> shelf.entries().stream())
                .map(this::entry)
                .toList();
    }

    /** Every page, also the home page and the introductions of lists if authors wrote them. */
    public List<Page> pages() {
        return pages;
    }

    public Navigation navigation() {
        return navigation;
    }

    /** The declared sources in their order, then those that are only used. */
    public List<Source> sources() {
        return sources;
    }

    public Backlinks backlinks() {
        return backlinks;
    }

    /** The paths in the content of the files that are published as they are. */
    public List<String> copied() {
        return copied;
    }
}
