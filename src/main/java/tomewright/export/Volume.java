package tomewright.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.html.Links;
import tomewright.link.Compendium;
import tomewright.link.Navigation;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Page;
import tomewright.model.Rewriter;
import tomewright.model.Source;
import tomewright.model.Target;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.project.Resource;

/** The part of a compendium that is exported: all of it, or the entries of one source. */
public final class Volume {
    private final Compendium compendium;
    private final @Nullable Source only;
    private final Problems problems;
    private final Losses losses = new Losses();
    private final List<Entry> entries;
    private final Map<String, Entry> entriesByAddress = new HashMap<>();
    private final Map<String, Page> pagesByAddress = new LinkedHashMap<>();

    public Volume(Compendium compendium, @Nullable Source only, Problems problems) {
        this.compendium = compendium;
        this.only = only;
        this.problems = problems;
        this.entries = compendium.entries().stream()
                .filter(entry -> only == null || only.equals(entry.source()))
                .toList();
        entries.forEach(entry -> entriesByAddress.put(entry.url(), entry));
        if (only == null) {
            Map<String, Page> all = compendium.pages().stream().collect(Collectors.toMap(Page::address, page -> page));
            Stream.concat(Stream.of(""), inReadingOrder(compendium.navigation().top()))
                    .forEach(address -> pagesByAddress.computeIfAbsent(address, all::get));
            compendium.pages().forEach(page -> pagesByAddress.putIfAbsent(page.address(), page));
        } else {
            compendium.pages().forEach(page -> losses.add("pages belong to no source, and are left out", page.title()));
        }
        project().languages().tags().stream()
                .skip(1)
                .forEach(language -> losses.add("only the main language is exported", language));
    }

    private static Stream<String> inReadingOrder(List<Navigation.Item> items) {
        return items.stream()
                .flatMap(item -> Stream.concat(
                        item.folder() ? Stream.empty() : Stream.of(item.address()), inReadingOrder(item.children())));
    }

    public Compendium compendium() {
        return compendium;
    }

    public Project project() {
        return compendium.project();
    }

    public String title() {
        return only == null ? project().title() : only.name();
    }

    /** By kind and name. */
    public List<Entry> entries() {
        return entries;
    }

    /** In reading order, the home page first. A page at a kind's address is the introduction to its list. */
    public List<Page> pages() {
        return List.copyOf(pagesByAddress.values());
    }

    /** The kinds that have entries here, with their lists and indexes cut down to those. */
    public List<Shelf> shelves() {
        return compendium.shelves().stream()
                .map(this::within)
                .filter(shelf -> !shelf.listing().groups().isEmpty())
                .toList();
    }

    private Shelf within(Shelf shelf) {
        List<Shelf.Index> indexes = shelf.indexes().stream()
                .map(index -> new Shelf.Index(index.field(), index.value(), index.address(), within(index.listing())))
                .filter(index -> !index.listing().groups().isEmpty())
                .toList();
        return new Shelf(shelf.kind(), within(shelf.listing()), indexes);
    }

    /** A list without the entries that are not exported, and without the groups that this leaves empty. */
    public Block.Listing within(Block.Listing listing) {
        List<Block.Listing.Group> groups = new ArrayList<>();
        for (Block.Listing.Group group : listing.groups()) {
            List<Entry.Id> kept = group.entries().stream()
                    .filter(id -> has(compendium.entry(id)))
                    .toList();
            if (!kept.isEmpty()) {
                groups.add(new Block.Listing.Group(group.field(), group.value(), kept));
            }
        }
        return new Block.Listing(listing.kind(), listing.columns(), List.copyOf(groups));
    }

    /** Whether an entry is exported under its own name, as an inline one never is. */
    public boolean has(Entry entry) {
        return entry.address() != null && entriesByAddress.containsKey(entry.address());
    }

    public Optional<Entry> entryAt(String address) {
        return Optional.ofNullable(entriesByAddress.get(address));
    }

    public Optional<Page> pageAt(String address) {
        return Optional.ofNullable(pagesByAddress.get(address));
    }

    /** The picture or other copied file at an address. */
    public Optional<Resource> fileAt(String address) {
        return Optional.ofNullable(
                project().statics().getOrDefault(address, project().content().get(address)));
    }

    /** Where something that the export lacks is on the published site, if that has a base URL. */
    public Optional<String> urlOf(Target.Site place) {
        String base = project().settings().baseUrl();
        return base.isEmpty()
                ? Optional.empty()
                : Optional.of(base + Links.encodeAscii(place.address()) + place.suffix());
    }

    /** The sources to credit: with one source alone, also those whose entries it embeds. */
    public List<Source> sources() {
        if (only == null) {
            return compendium.sources();
        }
        Set<Source> shown = new HashSet<>(Set.of(only));
        var finder = new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                if (block instanceof Block.Embedded embedded) {
                    Entry entry = compendium.entry(embedded.entry());
                    Optional.ofNullable(entry.source()).ifPresent(shown::add);
                    entry.rewrite(this);
                }
                block.rewrite(this);
            }
        };
        entries.forEach(entry -> entry.rewrite(finder));
        return compendium.sources().stream().filter(shown::contains).toList();
    }

    public Credits credits() {
        return new Credits(this);
    }

    public Losses losses() {
        return losses;
    }

    /** For faults in what only an export reads, such as its templates. An error keeps the export from being written. */
    public Problems problems() {
        return problems;
    }
}
