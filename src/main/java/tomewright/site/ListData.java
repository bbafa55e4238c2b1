package tomewright.site;

import static java.util.Objects.requireNonNull;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/**
 * A kind's whole list as compact JSON, for scripts to sort and filter. It goes column by column: each distinct value
 * stands once, in game order, and each entry has just the numbers of its values.
 */
final class ListData {
    static final String FILE = "list.json";

    record Data(List<String> names, List<String> paths, List<Column> columns, List<Filter> filters) {}

    /** For each entry, the index of its text; −1 if it has none. */
    record Column(String name, String label, List<String> texts, List<Boolean> bare, List<Integer> rows) {}

    /** For each entry, the indexes of its values. With {@code several}, an entry may have more than one. */
    record Filter(
            String name,
            String label,
            boolean range,
            boolean several,
            List<Option> options,
            List<List<Integer>> rows) {}

    record Option(String key, String label, @Nullable Number rank) {}

    private final Site site;
    private final Wording wording;
    private final Shelf shelf;
    private final List<Entry> entries;

    ListData(Site site, Shelf shelf) {
        this.site = site;
        this.wording = site.wording().of(shelf.kind());
        this.shelf = shelf;
        this.entries = shelf.entries().stream().map(site.compendium()::entry).toList();
    }

    /** The query string that filters a list to one value of a field. */
    static String query(String field, String key) {
        return "?" + URLEncoder.encode(field, StandardCharsets.UTF_8) + "="
                + URLEncoder.encode(key.replace("%", "%25").replace(",", "%2C"), StandardCharsets.UTF_8);
    }

    void write(Output.Sink sink) {
        Kind kind = shelf.kind();
        List<Filter> filters = Stream.concat(
                        kind.fieldsThatAre(Field.Trait.FACET).stream(), Stream.of(kind.field("source")))
                .map(this::filter)
                .filter(filter -> !filter.options().isEmpty())
                .toList();
        var data = new Data(
                entries.stream().map(Entry::name).toList(),
                entries.stream()
                        .map(entry -> entry.url().substring(kind.address().length()))
                        .toList(),
                shelf.listing().columns().stream()
                        .map(kind::field)
                        .map(this::column)
                        .toList(),
                filters);
        sink.put(kind.address() + FILE, JsonBytes.of(data));
    }

    private Column column(Field field) {
        var columns = new Columns(shelf.kind(), List.of(field.name()), wording);
        List<String> cells = entries.stream()
                .map(entry -> columns.cells(entry).get(0).text())
                .toList();
        Map<String, Optional<Facet>> ranks = new HashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            Entry entry = entries.get(row);
            ranks.computeIfAbsent(
                    cells.get(row),
                    text -> Facet.of(field, entry).stream().findFirst().filter(Facet::isRanked));
        }
        ranks.remove("");
        List<String> texts = ranks.keySet().stream()
                .sorted(Comparator.comparingDouble((String text) ->
                                requireNonNull(ranks.get(text)).map(Facet::rank).orElse(Double.NaN))
                        .thenComparing(site.collation()::key)
                        .thenComparing(text -> text))
                .toList();
        Map<String, Integer> indexes = indexes(texts);
        return new Column(
                field.name(),
                wording.label(field),
                texts,
                texts.stream().map(text -> Columns.isBare(field, text)).toList(),
                cells.stream().map(text -> indexes.getOrDefault(text, -1)).toList());
    }

    private Filter filter(Field field) {
        List<List<Facet>> facets =
                entries.stream().map(entry -> Facet.of(field, entry)).toList();
        Map<String, Facet> distinct = new HashMap<>();
        facets.forEach(own -> own.forEach(facet -> distinct.putIfAbsent(facet.key(), facet)));
        List<Facet> values =
                site.inOrder(distinct.values(), facet -> facet, facet -> wording.brief(field, facet.value()));
        Map<String, Integer> indexes = indexes(values.stream().map(Facet::key).toList());
        List<List<Integer>> rows = facets.stream()
                .map(own -> own.stream()
                        .map(facet -> requireNonNull(indexes.get(facet.key())))
                        .toList())
                .toList();

        boolean number = Set.of(
                        FieldType.INTEGER,
                        FieldType.NUMBER,
                        FieldType.CHALLENGE,
                        FieldType.ARMOR_CLASS,
                        FieldType.HIT_POINTS,
                        FieldType.DISTANCE)
                .contains(field.type());
        List<Option> options = values.stream()
                .map(value -> new Option(
                        value.key(),
                        wording.brief(field, value.value()),
                        number && value.isRanked() ? JsonBytes.number(value.rank()) : null))
                .toList();
        return new Filter(
                field.name(),
                wording.label(field),
                number,
                rows.stream().anyMatch(own -> own.size() > 1),
                options,
                rows);
    }

    private static Map<String, Integer> indexes(List<String> values) {
        return IntStream.range(0, values.size()).boxed().collect(Collectors.toMap(values::get, index -> index));
    }
}
