package tomewright.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tomewright.dice.DiceSum;
import tomewright.kind.book.Numerals;
import tomewright.model.Block;
import tomewright.model.Value;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Node;

/** Reads the values that are made of pieces of prose: named blocks, and what higher slots do. */
final class BlocksReader {
    private final ValueReader values;
    private final Problems problems;

    BlocksReader(ValueReader values, Problems problems) {
        this.values = values;
        this.problems = problems;
    }

    /** A list of {@code {name, text}}, a mapping from names to texts, or prose without a name. */
    Value.Blocks blocks(Field field, Node node) {
        List<Value.NamedBlock> blocks = new ArrayList<>();
        for (Node item : node instanceof Node.Sequence list ? list.filled() : List.of(node)) {
            if (!(item instanceof Node.Mapping mapping)) {
                blocks.add(new Value.NamedBlock("", values.prose(field, item)));
            } else if (mapping.members().stream()
                    .anyMatch(
                            member -> member.id().equals("name") || member.id().equals("text"))) {
                blocks.add(block(field, mapping));
            } else {
                for (Node.Member named : mapping.members()) {
                    List<Block> text = named.value().isEmpty() ? List.of() : values.prose(field, named.value());
                    blocks.add(new Value.NamedBlock(named.key(), text));
                }
            }
        }
        return new Value.Blocks(field.is(Field.Trait.LEVELED) ? headedByLevel(blocks) : List.copyOf(blocks));
    }

    private Value.NamedBlock block(Field field, Node.Mapping mapping) {
        String name = mapping.text("name").orElse("");
        if (!field.is(Field.Trait.LEVELED)) {
            return new Value.NamedBlock(name, text(field, mapping, List.of("name", "text")));
        }
        List<Integer> levels =
                mapping.get("level").map(ProgressionReader::levels).orElse(List.of());
        return new Value.NamedBlock(name, text(field, mapping, List.of("name", "level", "text")), levels, null);
    }

    /** Those without a level come first. */
    private static List<Value.NamedBlock> headedByLevel(List<Value.NamedBlock> blocks) {
        return blocks.stream()
                .sorted(Comparator.comparingInt(
                        block -> block.levels().isEmpty() ? 0 : block.levels().get(0)))
                .map(block -> block.name().isEmpty() ? block : block.withId(""))
                .toList();
    }

    Value.Scaling scaling(Field field, Node node) {
        SortedMap<Integer, Value.Scaling.Step> levels = new TreeMap<>();
        if (!(node instanceof Node.Mapping mapping)) {
            return new Value.Scaling(values.prose(field, node), null, Collections.unmodifiableSortedMap(levels));
        }
        mapping.get("levels")
                .ifPresent(byLevel -> byLevel.asMapping("levels")
                        .filled()
                        .forEach(level -> levels.put(level(level), step(level.value()))));
        String formula = mapping.get("damage").map(BlocksReader::formula).orElse(null);
        List<Block> text = text(field, mapping, List.of("text", "levels", "damage"));
        return new Value.Scaling(text, formula, Collections.unmodifiableSortedMap(levels));
    }

    /** The prose under {@code text}, and after it a paragraph for each key that is not known. */
    private List<Block> text(Field field, Node.Mapping mapping, List<String> known) {
        mapping.expectOnly(known, "part", problems);
        List<Block> text = new ArrayList<>(
                mapping.get("text").map(node -> values.prose(field, node)).orElse(List.of()));
        for (Node.Member other : mapping.filled()) {
            if (!known.contains(other.id())) {
                text.add(Block.Paragraph.of(other.key() + ": " + other.value().flatten()));
            }
        }
        return List.copyOf(text);
    }

    private static int level(Node.Member member) {
        return Numerals.parseWhole(member.id().replaceFirst("(?:st|nd|rd|th)$", ""))
                .orElseThrow(() -> new Rejection(
                        member.position(),
                        "a slot level must be a whole number, not " + Problem.quote(member.key()),
                        null));
    }

    private Value.Scaling.Step step(Node node) {
        if (!(node instanceof Node.Mapping step)) {
            Value damage = values.dice(node);
            return damage instanceof Value.Formula
                    ? new Value.Scaling.Step(damage, null)
                    : new Value.Scaling.Step(null, node.flatten());
        }
        List<String> known = List.of("damage", "description");
        step.expectOnly(known, "part", problems);
        String description = step.filled().stream()
                .filter(member -> !member.id().equals("damage"))
                .map(member -> (known.contains(member.id()) ? "" : member.key() + ": ")
                        + member.value().flatten())
                .collect(Collectors.joining("; "));
        return new Value.Scaling.Step(
                step.get("damage").map(values::dice).orElse(null), description.isEmpty() ? null : description);
    }

    private static String formula(Node node) {
        if (DiceSum.atLevel(node.flatten(), Completion.HIGHEST_SLOT).isEmpty()) {
            throw new Rejection(
                    node.position(),
                    Problem.quote(node.flatten()) + " is not a formula that can be worked out",
                    "Use lvl, whole numbers, dice, brackets and + - * /, as in (lvl + 2) * 1d6.");
        }
        return node.flatten();
    }
}
