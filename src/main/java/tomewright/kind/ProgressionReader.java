package tomewright.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import tomewright.kind.book.Phrases;
import tomewright.model.Block;
import tomewright.model.Progression;
import tomewright.model.Value;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Node;

/** Reads what changes with a character's level: the columns of a level table, and spell slots. */
final class ProgressionReader {
    private static final int HIGHEST_LEVEL = 100;
    private static final Field LEVEL = whole("level", HIGHEST_LEVEL);
    private static final Field SLOT_COUNT = whole("a number of slots", 99);
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—");
    private static final Pattern ROW = Pattern.compile("[^;\\n]++");
    private static final Pattern NUMBER = Pattern.compile("[^,\\s]++");
    private static final Pattern BETWEEN_COMMAS = Pattern.compile("[^,]++");

    private final ValueReader values;
    private final Problems problems;

    ProgressionReader(ValueReader values, Problems problems) {
        this.values = values;
        this.problems = problems;
    }

    /** One level or several, in order. */
    static List<Integer> levels(Node node) {
        return pieces(node, BETWEEN_COMMAS).stream()
                .filter(level -> !level.isEmpty())
                .map(ProgressionReader::level)
                .distinct()
                .sorted()
                .toList();
    }

    /** A mapping from names to values, or a list of {@code {name, group, values}}. */
    Value.Columns columns(Field field, Node node) {
        List<Value.Column> columns = new ArrayList<>();
        for (Node item : node instanceof Node.Sequence list ? list.filled() : List.of(node)) {
            if (!(item instanceof Node.Mapping mapping)) {
                throw SimpleValues.mismatch(
                        field,
                        item,
                        "names, each with its values",
                        "Write a line for each column, as in \"Uses: [2, 2, 3]\" or \"Uses: {1: 2, 5: 3}\".");
            }
            if (isSpelledOut(mapping)) {
                mapping.expectOnly(List.of("name", "group", "values"), "part", problems);
                columns.add(new Value.Column(
                        mapping.text("name").orElse(""),
                        mapping.text("group").orElse(""),
                        cells(field, mapping.get("values").orElse(new Node.Nothing(mapping.position())))));
            } else {
                mapping.members()
                        .forEach(named -> columns.add(new Value.Column(named.key(), "", cells(field, named.value()))));
            }
        }
        return new Value.Columns(List.copyOf(columns));
    }

    private static boolean isSpelledOut(Node.Mapping column) {
        return column.members().stream().map(Node.Member::id).anyMatch(Set.of("name", "values")::contains);
    }

    private Progression<Block> cells(Field field, Node node) {
        return progression(node, BETWEEN_COMMAS, cell -> isBlank(cell) ? List.of() : values.prose(field, cell));
    }

    /** A row of numbers for each level, or {@code no}. */
    static Value.Slots slots(Node node) {
        boolean none =
                node instanceof Node.Scalar && !Phrases.flag(node.flatten()).orElse(true);
        return new Value.Slots(none ? Progression.of(List.of()) : progression(node, ROW, ProgressionReader::row));
    }

    private static List<Integer> row(Node node) {
        return pieces(node, NUMBER).stream()
                .map(count -> isBlank(count)
                        ? 0
                        : (int) SimpleValues.number(SLOT_COUNT, count).value())
                .toList();
    }

    /** A value for each level in turn, or a mapping from the levels at which the value changes. */
    private static <T> Progression<T> progression(Node node, Pattern piece, Function<Node, List<T>> reader) {
        if (node instanceof Node.Mapping changes) {
            NavigableMap<Integer, List<T>> steps = new TreeMap<>();
            changes.members().forEach(change -> steps.put(level(change), reader.apply(change.value())));
            return new Progression<>(steps);
        }
        List<Node> each = pieces(node, piece);
        if (each.size() > HIGHEST_LEVEL) {
            throw new Rejection(
                    each.get(HIGHEST_LEVEL).position(),
                    "a level table has at most " + HIGHEST_LEVEL + " levels",
                    "Give one value for each level.");
        }
        return Progression.of(each.stream().map(reader).toList());
    }

    /** The items of a list, empty ones too, or the matches in a text. */
    private static List<Node> pieces(Node node, Pattern piece) {
        if (node instanceof Node.Scalar text) {
            return piece.matcher(text.excerpt().text())
                    .results()
                    .<Node>map(match -> new Node.Scalar(
                            text.excerpt().slice(match.start(), match.end()).strip()))
                    .toList();
        }
        return node instanceof Node.Sequence list ? list.items() : List.of(node);
    }

    private static boolean isBlank(Node cell) {
        return BLANKS.contains(cell.flatten());
    }

    private static int level(Node node) {
        return (int) SimpleValues.number(LEVEL, node).value();
    }

    private static int level(Node.Member change) {
        return level(new Node.Scalar(Excerpt.madeAt(change.position(), change.key())));
    }

    private static Field whole(String name, int max) {
        var rules = new Field.Rules(0, max, List.of(), Map.of(), Map.of(), null, null);
        return new Field(name, FieldType.INTEGER, null, List.of(), Set.of(), rules, null, Map.of(), null);
    }
}
