package tomewright.read.open5e;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.model.Target;

/** The rows that become entries, and how to refer to each. */
final class Library {
    private final Rows rows;
    private final List<Row> entries;

    /** The item that shows a weapon's or an armor's facts. */
    private final IdentityHashMap<Row, Row> bearers = new IdentityHashMap<>();

    private final IdentityHashMap<Row, String> aliases = new IdentityHashMap<>();

    Library(Rows rows) {
        this.rows = rows;
        Stream.concat(rows.all(Model.ITEM), rows.all(Model.MAGIC_ITEM))
                .forEach(item -> Stream.of(Model.WEAPON, Model.ARMOR)
                        .flatMap(model -> gear(model, item).stream())
                        .forEach(gear -> bearers.putIfAbsent(gear, item)));
        this.entries = rows.all().filter(this::isEntry).toList();
        tellRulesApart();
    }

    private boolean isEntry(Row row) {
        return !row.model().kind().isEmpty()
                && !bearers.containsKey(row)
                && (row.says("desc")
                        || rows.descriptions(row.model(), row.key()).isEmpty());
    }

    /** One book has "Reach" as a rule of combat and as a weapon property. Each after the first is known by its category. */
    private void tellRulesApart() {
        Map<List<String>, Integer> taken = new HashMap<>();
        for (Row row : entries) {
            ToIntFunction<String> claim =
                    name -> taken.merge(List.of(row.document(), Names.slug(name)), 1, Integer::sum);
            if (row.model().kind().equals("rule") && claim.applyAsInt(rows.name(row)) > 1) {
                String alias = Phrases.noted(rows.name(row), Rules.category(row, rows));
                int count = claim.applyAsInt(alias);
                aliases.put(row, count == 1 ? alias : alias + " " + count);
            }
        }
    }

    Rows rows() {
        return rows;
    }

    List<Row> entries() {
        return entries;
    }

    /** The weapon or armor that an item points at, or that has its key. For a weapon or an armor, that is itself. */
    Optional<Row> gear(Model model, Row item) {
        return rows.find(model, item.isOn(model.id()) ? item.text(model.id()) : item.key());
    }

    /** A name that only this entry has, if it shares its own. */
    Optional<String> alias(Row row) {
        return Optional.ofNullable(aliases.get(row));
    }

    static String kind(Row row) {
        return row.model() == Model.CHARACTER_CLASS && row.isOn("subclass_of")
                ? "subclass"
                : row.model().kind();
    }

    /** The entry that shows a row, for a reference from another. Where books differ, the referrer's own comes first. */
    Optional<Target.Named> target(Model model, String key, Row from) {
        Optional<Row> whole = rows.find(model, key).flatMap(this::shownIn);
        return whole.or(() -> nearest(rows.descriptions(model, key), from))
                .filter(row -> !rows.name(row).isEmpty())
                .map(row -> target(row, from));
    }

    Target.Named target(Row entry, Row from) {
        return new Target.Named(
                kind(entry),
                alias(entry).orElseGet(() -> rows.name(entry)),
                entry.document().isEmpty() ? null : entry.document(),
                from.position());
    }

    /** Of rows that are alike, the one from the same book, or else from a book of the same game system. */
    Optional<Row> nearest(List<Row> alike, Row from) {
        return alike.stream()
                .min(Comparator.comparing((Row row) -> !row.document().equals(from.document()))
                        .thenComparing(row -> !gameSystem(row).equals(gameSystem(from))));
    }

    private String gameSystem(Row row) {
        return rows.find(Model.DOCUMENT, row.document())
                .map(document -> document.text("gamesystem"))
                .orElse("");
    }

    private Optional<Row> shownIn(Row row) {
        if (isEntry(row)) {
            return Optional.of(row);
        }
        return row.model()
                .whole()
                .flatMap(whole -> rows.find(whole, row.owner()))
                .or(() -> Optional.ofNullable(bearers.get(row)))
                .flatMap(this::shownIn);
    }
}
