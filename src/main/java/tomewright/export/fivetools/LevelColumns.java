package tomewright.export.fivetools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.kind.dnd5e.Caster;
import tomewright.language.Strings;
import tomewright.model.Progression;
import tomewright.model.Value;

/** The columns that a class or a subclass adds to the table of levels. 5etools derives none, not even spell slots. */
final class LevelColumns {
    private final Entity owner;
    private final Strings strings;

    LevelColumns(Entity owner) {
        this.owner = owner;
        this.strings = owner.brew().volume().project().strings();
    }

    List<Json> groups() {
        List<Json> groups = new ArrayList<>();
        owner.take("columns", Value.Columns.class, Value.Columns::columns).orElse(List.of()).stream()
                .collect(Collectors.groupingBy(Value.Column::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, columns) -> groups.add(columns(title, columns)));
        String pace = Entity.id(owner.entry().fields().get("spellcasting"));
        Optional<Progression<Integer>> slots = owner.take("spell_slots", Value.Slots.class, Value.Slots::rows)
                .or(() -> Caster.named(pace).map(Caster::slots));
        if (slots.isEmpty() && pace.equals("pact")) {
            groups.add(pactSlots());
        }
        slots.flatMap(this::slots).ifPresent(groups::add);
        return groups;
    }

    private Json columns(String title, List<Value.Column> columns) {
        var rows = rows(
                level -> columns.stream().map(column -> cell(column, level)).toList());
        return group(title, columns.stream().map(Value.Column::name)).put("rows", rows);
    }

    private Json pactSlots() {
        var rows = rows(level ->
                List.of(Arithmetic.pactSlots(level), Escapes.text(strings.ordinal(Arithmetic.pactSlotLevel(level)))));
        return group("", Stream.of("levels.pact_slots", "levels.pact_level").map(strings::get))
                .put("rows", rows);
    }

    private Optional<Json> slots(Progression<Integer> slots) {
        int highest = slots.steps().values().stream().mapToInt(List::size).max().orElse(0);
        if (highest == 0) {
            return Optional.empty();
        }
        Stream<String> labels = IntStream.rangeClosed(1, highest).mapToObj(strings::ordinal);
        var rows = rows(level -> Stream.concat(slots.at(level).stream(), Stream.generate(() -> 0))
                .limit(highest)
                .toList());
        return Optional.of(group(strings.get("levels.slots"), labels).put("rowsSpellProgression", rows));
    }

    private Object cell(Value.Column column, int level) {
        return column.cells().at(level).isEmpty()
                ? "—"
                : owner.prose().single(column.cells().at(level));
    }

    private static Json group(String title, Stream<String> labels) {
        return Json.of("title", Escapes.text(title))
                .require("colLabels", labels.map(Escapes::text).toList());
    }

    private List<List<?>> rows(IntFunction<List<?>> row) {
        int length = owner.entry().fields().values().stream()
                .flatMap(value -> value instanceof Value.Columns table
                        ? table.columns().stream().map(column -> column.cells().length())
                        : Stream.of(
                                value instanceof Value.Slots slots
                                        ? slots.rows().length()
                                        : 0))
                .reduce(Progression.USUAL_LENGTH, Math::max);
        return IntStream.rangeClosed(1, length).mapToObj(row).toList();
    }
}
