package tomewright.export.maptool;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Source;

/** The entries of one kind as the macros filter and sort them. What is hard in a macro is worked out here. */
final class Rows {
    /** The macro that picks an entry has variables for this many. */
    private static final int FILTERS = 4;

    private static final String ANY = "*";

    private final Kind kind;
    private final List<Entry> entries;
    private final Wording words;
    private final List<Field> fields;

    /** The entries are in the order of their names. */
    Rows(Kind kind, List<Entry> entries, Wording words) {
        this.kind = kind;
        this.entries = entries;
        this.words = words;
        this.fields = Stream.of(
                        kind.indexes(),
                        kind.fieldsThatAre(Field.Trait.COLUMN),
                        kind.fieldsThatAre(Field.Trait.FACET),
                        List.of(kind.field("source")))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    List<Map<String, Object>> all(Function<Entry, String> id) {
        Map<Entry.Id, Map<String, Object>> rows = new LinkedHashMap<>();
        entries.forEach(entry -> rows.put(entry.id(), row(entry, id.apply(entry))));
        Stream.concat(Stream.of(kind.field("name")), fields.stream()).forEach(field -> {
            List<Entry> sorted = sortedBy(field);
            for (int place = 0; place < sorted.size(); place++) {
                requireNonNull(rows.get(sorted.get(place).id())).put("by_" + Inert.key(field.name()), place);
            }
        });
        return List.copyOf(rows.values());
    }

    /** The first few fields that tell these entries apart. */
    List<Menu> filters() {
        return fields.stream()
                .map(this::filter)
                .filter(menu -> menu.values().size() > 2)
                .limit(FILTERS)
                .toList();
    }

    Menu orders() {
        List<Field> orders = Stream.concat(
                        Stream.of(kind.field("name")), kind.fieldsThatAre(Field.Trait.COLUMN).stream())
                .toList();
        return new Menu(
                "sort",
                Inert.label(words.strings().get("script.list.sort")),
                orders.stream().map(field -> Inert.label(words.label(field))).toList(),
                orders.stream().map(field -> Inert.key(field.name())).toList());
    }

    private Map<String, Object> row(Entry entry, String id) {
        Source source = entry.source();
        String summary = words.summary(kind, entry);
        String note = Stream.of(summary, source == null ? "" : source.shortName())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(words.strings().comma()));
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("id", id);
        row.put("name", Inert.html(entry.name()));
        row.put("summary", Inert.html(summary));
        row.put("label", Inert.label(words.strings().noted(entry.name(), note.isEmpty() ? null : note)));
        row.put(
                "names",
                searchable(Stream.concat(Stream.of(entry.name(), Names.key(entry.name())), entry.aliases().stream())));
        row.put(
                "facets",
                searchable(fields.stream()
                        .flatMap(field ->
                                Facet.of(field, entry).stream().map(facet -> field.name() + "=" + facet.key()))));
        return row;
    }

    private static String searchable(Stream<String> parts) {
        return parts.map(Inert::key).distinct().collect(Collectors.joining("|", "|", "|"));
    }

    /** In game order, then by name; those without a value come last. */
    private List<Entry> sortedBy(Field field) {
        if (field.name().equals("name")) {
            return entries;
        }
        Map<Entry.Id, Facet> least = new HashMap<>();
        entries.forEach(entry ->
                Facet.of(field, entry).stream().min(Facet.ORDER).ifPresent(facet -> least.put(entry.id(), facet)));
        return entries.stream()
                .sorted(Comparator.comparing(entry -> least.get(entry.id()), Comparator.nullsLast(Facet.ORDER)))
                .toList();
    }

    private Menu filter(Field field) {
        Map<String, String> labels =
                new LinkedHashMap<>(Map.of(ANY, Inert.label(words.strings().get("script.search.any"))));
        entries.stream()
                .flatMap(entry -> Facet.of(field, entry).stream())
                .sorted(Facet.ORDER)
                .forEach(facet -> labels.computeIfAbsent(
                        Inert.key(facet.key()), key -> Inert.label(words.brief(field.single(), facet.value()))));
        return new Menu(
                Inert.key(field.name()),
                Inert.label(words.label(field)),
                List.copyOf(labels.values()),
                List.copyOf(labels.keySet()));
    }
}
