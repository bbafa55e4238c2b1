package tomewright.language;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.kind.dnd5e.Caster;
import tomewright.model.Block;
import tomewright.model.Block.Alignment;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Progression;
import tomewright.model.Target;
import tomewright.model.Value;

/** What a class or a subclass gives at each level, as a table of linked prose that any writer can show. */
public final class LevelTable {
    /** A column, which speaks of the levels up to its length. */
    private record Column(String name, String group, Alignment alignment, int length, IntFunction<List<Block>> cell) {}

    private final Strings strings;

    public LevelTable(Strings strings) {
        this.strings = strings;
    }

    /** A class has a table if anything in it goes by level. A subclass needs columns or slots of its own. */
    public Optional<Block.Table> of(Entry entry) {
        boolean isClass = entry.kind().equals("class");
        List<Column> features = features(entry);
        List<Column> own = new ArrayList<>();
        Optional.ofNullable(entry.fields().get("columns")).map(this::columns).ifPresent(own::addAll);
        own.addAll(spellcasting(entry));
        if (own.isEmpty() && (!isClass || features.isEmpty())) {
            return Optional.empty();
        }
        List<Column> proficiency = isClass
                ? List.of(derived("levels.proficiency", level -> strings.signed(Arithmetic.proficiency(level))))
                : List.of();
        return Optional.of(table(
                Stream.of(proficiency, features, own).flatMap(List::stream).toList()));
    }

    /** The table of some columns or slots by themselves. */
    public Block.Table of(Value value) {
        return table(columns(value));
    }

    private List<Column> features(Entry entry) {
        NavigableMap<Integer, List<Inline>> gained = new TreeMap<>();
        if (entry.fields().get("features") instanceof Value.Blocks features) {
            for (Value.NamedBlock feature : features.blocks()) {
                for (int level : feature.name().isEmpty() ? List.<Integer>of() : feature.levels()) {
                    List<Inline> line = gained.computeIfAbsent(level, none -> new ArrayList<>());
                    line.addAll(Inline.text(line.isEmpty() ? "" : strings.comma()));
                    line.add(link(entry, feature));
                }
            }
        }
        IntFunction<List<Block>> cell = level ->
                gained.containsKey(level) ? List.of(new Block.Paragraph(List.copyOf(gained.get(level)))) : List.of();
        return gained.isEmpty()
                ? List.of()
                : List.of(new Column(strings.get("levels.features"), "", Alignment.LEFT, gained.lastKey(), cell));
    }

    private static Inline link(Entry entry, Value.NamedBlock feature) {
        return entry.address() == null || feature.id() == null
                ? new Inline.Text(feature.name())
                : new Inline.Link(new Target.Site(entry.url(), "#" + feature.id(), false), Inline.text(feature.name()));
    }

    private List<Column> spellcasting(Entry entry) {
        if (entry.fields().get("spell_slots") instanceof Value.Slots given) {
            return slots(given.rows());
        }
        String pace = entry.fields().get("spellcasting") instanceof Value.Choice choice ? choice.id() : "";
        if (pace.equals("pact")) {
            return List.of(
                    derived("levels.pact_slots", level -> strings.number(Arithmetic.pactSlots(level))),
                    derived("levels.pact_level", level -> strings.ordinal(Arithmetic.pactSlotLevel(level))));
        }
        return Caster.named(pace).map(caster -> slots(caster.slots())).orElse(List.of());
    }

    private List<Column> columns(Value value) {
        if (value instanceof Value.Columns given) {
            return given.columns().stream()
                    .map(column -> new Column(
                            column.name(),
                            column.group(),
                            Alignment.CENTER,
                            column.cells().length(),
                            column.cells()::at))
                    .toList();
        }
        return value instanceof Value.Slots given ? slots(given.rows()) : List.of();
    }

    private List<Column> slots(Progression<Integer> rows) {
        int highest = rows.steps().values().stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, highest)
                .mapToObj(index -> new Column(
                        strings.ordinal(index + 1),
                        strings.get("levels.slots"),
                        Alignment.CENTER,
                        rows.length(),
                        level -> count(rows.at(level), index)))
                .toList();
    }

    private List<Block> count(List<Integer> row, int index) {
        return index < row.size() && row.get(index) > 0 ? words(strings.number((double) row.get(index))) : List.of();
    }

    private Column derived(String key, IntFunction<String> text) {
        return new Column(strings.get(key), "", Alignment.CENTER, 0, level -> words(text.apply(level)));
    }

    private Block.Table table(List<Column> columns) {
        int length = columns.stream().mapToInt(Column::length).reduce(Progression.USUAL_LENGTH, Math::max);
        List<Block.Cell> names = Stream.concat(
                        Stream.of(heading(strings.get("levels.level"), 1, Alignment.NONE)),
                        columns.stream().map(column -> heading(column.name(), 1, column.alignment())))
                .toList();
        return new Block.Table(
                List.of(),
                columns.stream().allMatch(column -> column.group().isEmpty())
                        ? List.of(names)
                        : List.of(groups(columns), names),
                IntStream.rangeClosed(1, length)
                        .mapToObj(level -> row(level, columns))
                        .toList());
    }

    /** A title above each run of columns that share a group, and none above the levels. */
    private static List<Block.Cell> groups(List<Column> columns) {
        List<Block.Cell> titles = new ArrayList<>(List.of(heading("", 1, Alignment.NONE)));
        int start = 0;
        for (int end = 1; end <= columns.size(); end++) {
            String group = columns.get(start).group();
            if (end == columns.size() || !columns.get(end).group().equals(group)) {
                titles.add(heading(group, end - start, Alignment.CENTER));
                start = end;
            }
        }
        return List.copyOf(titles);
    }

    private List<Block.Cell> row(int level, List<Column> columns) {
        return Stream.concat(
                        Stream.of(heading(strings.ordinal(level), 1, Alignment.NONE)),
                        columns.stream().map(column -> cell(column, level)))
                .toList();
    }

    private Block.Cell cell(Column column, int level) {
        List<Block> content = column.cell().apply(level);
        return new Block.Cell(
                content.isEmpty() ? words(strings.get("levels.none")) : content, false, 1, 1, column.alignment());
    }

    private static Block.Cell heading(String title, int span, Alignment alignment) {
        return new Block.Cell(words(title), true, span, 1, alignment);
    }

    private static List<Block> words(String text) {
        return text.isEmpty() ? List.of() : List.of(Block.Paragraph.of(text));
    }
}
