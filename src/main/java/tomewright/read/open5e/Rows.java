package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.model.Stat;
import tomewright.raw.Data;

/** All rows, by their keys and by the rows that they point at. Every list is in path order. */
final class Rows {
    private record Key(Model model, String value) {}

    private final List<Row> all;
    private final Map<Key, Row> byKey = new HashMap<>();
    private final Map<Key, List<Row>> bySlug = new HashMap<>();
    private final Map<Key, List<Row>> byOwner = new HashMap<>();
    private final Map<Key, List<Row>> descriptions = new HashMap<>();
    private final Map<Key, List<Row>> crossReferences = new HashMap<>();

    Rows(List<Row> all) {
        this.all = all;
        all.forEach(this::index);
    }

    private void index(Row row) {
        Model model = row.model();
        byKey.putIfAbsent(new Key(model, row.key()), row);
        if (model.subject() != model) {
            add(descriptions, model.subject(), row.owner(), row);
        } else if (model.whole().isPresent()) {
            add(byOwner, model, row.owner(), row);
        } else if (model == Model.CROSS_REFERENCE) {
            contentType(row.get("source_content_type"))
                    .ifPresent(source -> add(crossReferences, source, row.text("source_object_key"), row));
        } else {
            add(bySlug, model, Keys.slug(row.key()), row);
        }
        if (model == Model.RULE) {
            add(byOwner, model, row.text("ruleset"), row);
        }
    }

    private static void add(Map<Key, List<Row>> index, Model model, String value, Row row) {
        if (!value.isEmpty()) {
            index.computeIfAbsent(new Key(model, value), none -> new ArrayList<>())
                    .add(row);
        }
    }

    /** The model in a pair of an application and a model. */
    static Optional<Model> contentType(Data pair) {
        return pair.texts().stream().skip(1).findFirst().flatMap(Model::of);
    }

    Stream<Row> all() {
        return all.stream();
    }

    Stream<Row> all(Model model) {
        return all().filter(row -> row.model() == model);
    }

    Optional<Row> find(Model model, String key) {
        return key.isEmpty() ? Optional.empty() : Optional.ofNullable(byKey.get(new Key(model, key)));
    }

    /** The rows of any book whose keys end in a slug. */
    List<Row> withSlug(Model model, String slug) {
        return bySlug.getOrDefault(new Key(model, slug), List.of());
    }

    List<Row> parts(Model model, Row whole) {
        return byOwner.getOrDefault(new Key(model, whole.key()), List.of());
    }

    /** The parts by the number in the first of some fields that each has. Those without one come last. */
    List<Row> parts(Model model, Row whole, String... orderFields) {
        return parts(model, whole).stream()
                .sorted(Comparator.comparingDouble(part -> Arrays.stream(orderFields)
                        .flatMapToDouble(field -> part.get(field).number().stream())
                        .findFirst()
                        .orElse(Double.MAX_VALUE)))
                .toList();
    }

    List<Row> descriptions(Model model, String key) {
        return descriptions.getOrDefault(new Key(model, key), List.of());
    }

    List<Row> crossReferences(Row source) {
        return crossReferences.getOrDefault(new Key(source.model(), source.key()), List.of());
    }

    /** The row that a description describes, if the project has it; else the row itself. */
    Row subject(Row row) {
        return find(row.model().subject(), row.owner()).orElse(row);
    }

    String name(Row row) {
        if (row.model().subject() != row.model() && !row.owner().isEmpty()) {
            return name(row.model().subject(), row.owner());
        }
        return row.text("name").isEmpty() ? Keys.name(row.key()) : row.text("name");
    }

    /** The name of a row, or else what its key says. */
    String name(Model model, String key) {
        return find(model, key)
                .map(row -> row.text("name"))
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> Keys.name(
                        switch (model) {
                            case ABILITY ->
                                Stat.Ability.named(key).map(Keys::of).orElse(key);
                            case WEAPON_PROPERTY -> key.replaceFirst("-(?:wp|mastery)$", "");
                            default -> key;
                        }));
    }

    List<String> names(Model model, Data keys) {
        return keys.texts().stream().map(key -> name(model, key)).distinct().toList();
    }
}
