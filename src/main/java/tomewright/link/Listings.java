package tomewright.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.language.Collation;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Value;
import tomewright.problem.Problems;

/** Makes tables of entries: each kind's indexes, and the lists that authors ask for. */
final class Listings {
    private final Kinds kinds;
    private final SourceTable sources;
    private final Facets facets = new Facets();
    private final Map<Kind, List<String>> columns = new ConcurrentHashMap<>();
    private final Map<String, List<Entry>> byKind;

    Listings(List<Entry> published, Kinds kinds, SourceTable sources, Collation collation) {
        this.kinds = kinds;
        this.sources = sources;
        this.byKind =
                collation
                        .sorted(published, Entry::name, Comparator.comparingInt(entry -> sources.rank(entry.source())))
                        .stream()
                        .collect(Collectors.groupingBy(Entry::kind));
    }

    List<Shelf> shelves(Addresses addresses) {
        List<Shelf> shelves = new ArrayList<>();
        for (Kind kind : kinds.all()) {
            List<Entry> entries = entries(kind);
            if (!entries.isEmpty()) {
                addresses.ofList(kind);
                List<Shelf.Index> indexes = kind.indexes().stream()
                        .flatMap(field -> indexes(kind, field, addresses).stream())
                        .toList();
                shelves.add(new Shelf(
                        kind,
                        new Block.Listing(kind.id(), usualColumns(kind).toList(), groups(entries, null, null)),
                        indexes));
            }
        }
        return List.copyOf(shelves);
    }

    private List<Shelf.Index> indexes(Kind kind, Field field, Addresses addresses) {
        List<Shelf.Index> indexes = new ArrayList<>();
        byFacet(entries(kind), entry -> Facet.of(field, entry)).forEach((value, entries) -> {
            Field grouping = field.type() == FieldType.RANKS
                    ? field
                    : kind.grouping()
                            .filter(other -> !other.name().equals(field.name()))
                            .orElse(null);
            List<String> columns = usualColumns(kind)
                    .filter(column ->
                            !column.equals(field.name()) && (grouping == null || !column.equals(grouping.name())))
                    .toList();
            var listing = new Block.Listing(kind.id(), columns, groups(entries, grouping, value.key()));
            String address = addresses.generated(
                    kind.address() + "by-" + Names.slug(field.name()) + "/", Names.slug(value.key()));
            indexes.add(new Shelf.Index(field, value, address, listing));
        });
        return indexes;
    }

    /** Rejects a query that names an unknown field, or compares what has no order. */
    Block.Listing query(Block.Query query, Problems problems) {
        Kind kind = kinds.get(query.kind());
        var criteria = new Criteria(kind, entries(kind), facets, sources, problems);
        List<Condition> conditions = criteria.conditions(query.where());
        List<Entry> entries = entries(kind).stream()
                .filter(entry -> conditions.stream().allMatch(condition -> condition.admits(entry, facets)))
                .sorted(criteria.order(query.sort()))
                .toList();
        Field grouping = query.group().isBlank() ? null : criteria.field(query.group());
        List<String> columns = (query.columns().isBlank()
                        ? usualColumns(kind).filter(column -> grouping == null || !column.equals(grouping.name()))
                        : criteria.fields(query.columns()).stream()
                                .map(Field::name)
                                .filter(column -> !column.equals("name")))
                .toList();
        String rankName = grouping == null ? null : Condition.required(conditions, grouping);
        return new Block.Listing(kind.id(), columns, groups(entries, grouping, rankName));
    }

    /** Ranks are grouped by the number that they give one name, if a name is known. */
    private static List<Block.Listing.Group> groups(
            List<Entry> entries, @Nullable Field field, @Nullable String rankName) {
        if (field == null) {
            return List.of(new Block.Listing.Group(null, null, ids(entries)));
        }
        Function<Entry, List<Facet>> facets =
                entry -> rankName != null && entry.fields().get(field.name()) instanceof Value.Ranks ranks
                        ? ranks.ranks().entrySet().stream()
                                .filter(rank -> Names.key(rank.getKey()).equals(rankName))
                                .map(rank -> Facet.number(rank.getValue()))
                                .toList()
                        : Facet.of(field, entry);
        List<Block.Listing.Group> groups = new ArrayList<>();
        byFacet(entries, facets)
                .forEach((facet, members) ->
                        groups.add(new Block.Listing.Group(field.name(), facet.value(), ids(members))));
        List<Entry> others =
                entries.stream().filter(entry -> facets.apply(entry).isEmpty()).toList();
        if (!others.isEmpty()) {
            groups.add(new Block.Listing.Group(field.name(), null, ids(others)));
        }
        return List.copyOf(groups);
    }

    private static SortedMap<Facet, List<Entry>> byFacet(List<Entry> entries, Function<Entry, List<Facet>> facets) {
        SortedMap<Facet, List<Entry>> groups = new TreeMap<>(Facet.ORDER);
        entries.forEach(entry -> facets.apply(entry)
                .forEach(facet ->
                        groups.computeIfAbsent(facet, none -> new ArrayList<>()).add(entry)));
        return groups;
    }

    /** The kind's columns that some entry has a value for, and the source if the entries differ in it. */
    private Stream<String> usualColumns(Kind kind) {
        return columns
                .computeIfAbsent(kind, none -> {
                    List<Entry> entries = entries(kind);
                    Stream<String> filled = kind.fieldsThatAre(Field.Trait.COLUMN).stream()
                            .map(Field::name)
                            .filter(name -> entries.stream()
                                    .anyMatch(entry -> entry.fields().containsKey(name)));
                    boolean mixed = entries.stream()
                            .anyMatch(entry -> !Objects.equals(
                                    entry.source(), entries.get(0).source()));
                    return Stream.concat(filled, mixed ? Stream.of("source") : Stream.empty())
                            .toList();
                })
                .stream();
    }

    private List<Entry> entries(Kind kind) {
        return byKind.getOrDefault(kind.id(), List.of());
    }

    private static List<Entry.Id> ids(List<Entry> entries) {
        return entries.stream().map(Entry::id).toList();
    }
}
