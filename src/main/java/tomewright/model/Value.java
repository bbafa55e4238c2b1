package tomewright.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Dice;

/** The typed value of a field. How it is worded for readers is up to their language. */
public sealed interface Value
        permits Stat,
                Value.Text,
                Value.Numeric,
                Value.Flag,
                Value.Choice,
                Value.Formula,
                Value.Reference,
                Value.Picture,
                Value.Prose,
                Value.Blocks,
                Value.Columns,
                Value.Slots,
                Value.Items,
                Value.Parts,
                Value.Ranks,
                Value.Scaling,
                Value.Worded {
    /** The same value with the prose and the links in it rewritten. */
    default Value rewrite(Rewriter rewriter) {
        return this;
    }

    /** Words to show, and those that they are filtered and indexed by, which a translation takes from its original. */
    record Text(String text, String key) implements Value {
        public Text(String text) {
            this(text, text);
        }
    }

    record Numeric(double value) implements Value {}

    record Flag(boolean value) implements Value {
        public static boolean isOn(@Nullable Value value) {
            return value instanceof Flag flag && flag.value;
        }

        public static boolean isOff(@Nullable Value value) {
            return value instanceof Flag flag && !flag.value;
        }
    }

    /** One of a set of words: its lower-case id, and its spelling if the kind does not know it or a translator gave it. */
    record Choice(String id, String spelling, boolean translated) implements Value {
        public Choice(String id, String spelling) {
            this(id, spelling, false);
        }
    }

    /** A dice expression, as it was written. */
    record Formula(String text, Dice dice) implements Value {}

    /** Another entry, by its name in the reader's language and as it was written. One that cannot be found becomes {@link Text}. */
    record Reference(String name, String written, Target target) implements Value {
        public Reference(String name, Target target) {
            this(name, name, target);
        }

        @Override
        public Value rewrite(Rewriter rewriter) {
            List<Inline> linked = rewriter.inlines(List.of(new Inline.Link(target, Inline.text(name))));
            return !linked.isEmpty() && linked.get(0) instanceof Inline.Link link
                    ? new Reference(PlainText.ofLine(link.label()), written, link.target())
                    : new Text(name, written);
        }
    }

    /** An image. One that cannot be found becomes its description, as {@link Text}. */
    record Picture(Inline.Image image) implements Value {
        @Override
        public Value rewrite(Rewriter rewriter) {
            List<Inline> found = rewriter.inlines(List.of(image));
            return !found.isEmpty() && found.get(0) instanceof Inline.Image shown
                    ? new Picture(shown)
                    : new Text(PlainText.ofLine(found));
        }
    }

    record Prose(List<Block> blocks) implements Value {
        @Override
        public Prose rewrite(Rewriter rewriter) {
            return new Prose(rewriter.blocks(blocks));
        }
    }

    /**
     * A piece of prose with a name, such as one trait or action. The name may be empty.
     *
     * @param levels at which a character gains it, in order
     * @param id of its heading, which linking gives it; null if its name runs into its text instead
     */
    record NamedBlock(
            String name,
            List<Block> text,
            List<Integer> levels,
            @Nullable String id) {
        public NamedBlock(String name, List<Block> text) {
            this(name, text, List.of(), null);
        }

        public NamedBlock withText(List<Block> newText) {
            return new NamedBlock(name, newText, levels, id);
        }

        public NamedBlock withId(String newId) {
            return new NamedBlock(name, text, levels, newId);
        }
    }

    record Blocks(List<NamedBlock> blocks) implements Value {
        @Override
        public Value rewrite(Rewriter rewriter) {
            return new Blocks(rewriter.named(blocks));
        }
    }

    /** A column of a level table. Its group is a title that it shares with its neighbours, or is empty. */
    record Column(String name, String group, Progression<Block> cells) {}

    record Columns(List<Column> columns) implements Value {
        @Override
        public Value rewrite(Rewriter rewriter) {
            return new Columns(columns.stream()
                    .map(column -> new Column(
                            column.name(), column.group(), column.cells().map(rewriter::blocks)))
                    .toList());
        }
    }

    /** At each level, how many spell slots there are of the first spell level, of the second, and so on. */
    record Slots(Progression<Integer> rows) implements Value {}

    record Items(List<Value> items) implements Value {
        @Override
        public Value rewrite(Rewriter rewriter) {
            return new Items(items.stream().map(item -> item.rewrite(rewriter)).toList());
        }
    }

    /** Values by name, in the order written. */
    record Parts(Map<String, Value> parts) implements Value {
        @Override
        public Parts rewrite(Rewriter rewriter) {
            Map<String, Value> rewritten = new LinkedHashMap<>(parts);
            rewritten.replaceAll((name, value) -> value.rewrite(rewriter));
            return new Parts(Collections.unmodifiableMap(rewritten));
        }
    }

    /** A number for each of some lower-case names: a spell's level for each class. */
    record Ranks(Map<String, Integer> ranks) implements Value {}

    /** What a spell does from higher slots: in words, by level, or by a formula in {@code lvl} for its damage. */
    record Scaling(List<Block> text, @Nullable String formula, SortedMap<Integer, Step> levels) implements Value {
        public record Step(@Nullable Value damage, @Nullable String description) {}

        @Override
        public Value rewrite(Rewriter rewriter) {
            return new Scaling(rewriter.blocks(text), formula, levels);
        }
    }

    /** Wording that no structure holds in full. It is shown as written, and the part that was understood is kept. */
    record Worded(String text, @Nullable Stat understood) implements Value {}

    /** The structure behind this value's wording, or else the value itself. */
    default Value meaning() {
        return this instanceof Worded worded && worded.understood() != null ? worded.understood() : this;
    }
}
