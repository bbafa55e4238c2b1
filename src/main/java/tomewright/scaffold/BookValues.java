package tomewright.scaffold;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.ValueReader;
import tomewright.kind.book.Numerals;
import tomewright.kind.book.Phrases;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Progression;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Data;

/** Typed values as front matter has them: in a book's English if that is read back as the same, and else as a structure. */
final class BookValues {
    private final Wording english;
    private final Function<List<Block>, String> markdown;
    private final Function<Inline.Image, String> pictures;

    BookValues(Strings english, Function<List<Block>, String> markdown, Function<Inline.Image, String> pictures) {
        this.english = new Wording(english);
        this.markdown = markdown;
        this.pictures = pictures;
    }

    /** Text, or lists and maps of it. */
    Object of(Field field, Value value) {
        if (value instanceof Stat stat) {
            return stat(field, stat);
        } else if (value instanceof Value.Prose prose) {
            return markdown.apply(prose.blocks());
        } else if (value instanceof Value.Numeric number) {
            return field.is(Field.Trait.SIGNED) && number.value() >= 0
                    ? "+" + Numerals.plain(number.value())
                    : Numerals.plain(number.value());
        } else if (value instanceof Value.Flag flag) {
            return flag.value() ? "yes" : "no";
        } else if (value instanceof Value.Choice choice) {
            return choice.spelling();
        } else if (value instanceof Value.Reference reference) {
            return reference.written()
                    + (reference.target() instanceof Target.Named named && named.source() != null
                            ? "|" + named.source()
                            : "");
        } else if (value instanceof Value.Picture picture) {
            String description = picture.image().description();
            return description.isEmpty()
                    ? pictures.apply(picture.image())
                    : mapping("path", pictures.apply(picture.image()), "description", description);
        } else if (value instanceof Value.Items list) {
            return items(
                    list.items().stream().map(item -> of(field.single(), item)).toList(), field);
        } else if (value instanceof Value.Parts parts) {
            Map<String, Object> written = new LinkedHashMap<>();
            parts.parts().forEach((key, part) -> written.put(key, of(field.part(key), part)));
            return written;
        }
        return lengthy(field, value);
    }

    /** Whether a field takes a value as it would be written. Other tools' data may have words where we need a number. */
    boolean takes(Field field, Value value) {
        return !(value instanceof Value.Worded worded)
                || readBack(field, worded.text()).isPresent();
    }

    private Object lengthy(Field field, Value value) {
        if (value instanceof Value.Blocks blocks) {
            return blocks.blocks().stream()
                    .map(block -> mapping(
                            "name", block.name(),
                            "level",
                                    block.levels().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                            "text", markdown.apply(block.text())))
                    .toList();
        } else if (value instanceof Value.Scaling scaling) {
            return scaling(scaling);
        } else if (value instanceof Value.Columns table) {
            return table.columns().stream()
                    .map(column ->
                            mapping("name", column.name(), "group", column.group(), "values", steps(column.cells())))
                    .toList();
        } else if (value instanceof Value.Slots slots) {
            return slots.rows().length() == 0
                    ? "no"
                    : slots.rows().values().stream()
                            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(", ")))
                            .toList();
        }
        return english.text(field, value);
    }

    /** Only the levels at which the value changes. */
    private Map<String, Object> steps(Progression<Block> progression) {
        Map<String, Object> steps = new LinkedHashMap<>();
        String last = "";
        for (var step : progression.steps().entrySet()) {
            String now = markdown.apply(step.getValue());
            boolean usualEnd =
                    step.getKey() == Progression.USUAL_LENGTH + 1 && progression.length() == Progression.USUAL_LENGTH;
            if (!usualEnd
                    && (!now.equals(last)
                            || step.getKey().equals(progression.steps().lastKey()))) {
                steps.put(step.getKey().toString(), now.isEmpty() ? "—" : now);
            }
            last = now;
        }
        return steps;
    }

    private Object scaling(Value.Scaling scaling) {
        String text = markdown.apply(scaling.text());
        Map<String, Object> levels = new LinkedHashMap<>();
        scaling.levels()
                .forEach((level, step) -> levels.put(
                        level.toString(),
                        mapping(
                                "damage",
                                step.damage() == null ? "" : of(Field.plain("damage", FieldType.DICE), step.damage()),
                                "description",
                                requireNonNullElse(step.description(), ""))));
        return levels.isEmpty() && scaling.formula() == null
                ? text
                : mapping("text", text, "damage", requireNonNullElse(scaling.formula(), ""), "levels", levels);
    }

    /** A list is one line, if commas part it as it was. */
    private static Object items(List<Object> items, Field field) {
        String line = items.stream().map(Object::toString).collect(Collectors.joining(", "));
        return field.type() == FieldType.LIST && Phrases.items(line).equals(items) ? line : items;
    }

    private Object stat(Field field, Stat stat) {
        String words = english.text(field, stat);
        if (readBack(field, words).equals(Optional.of(stat))) {
            return words;
        } else if (stat instanceof Stat.Components parts) {
            return mapping(
                    "verbal", parts.verbal() ? "yes" : "",
                    "somatic", parts.somatic() ? "yes" : "",
                    "material", requireNonNullElse(parts.materials(), parts.material() ? "yes" : ""),
                    "cost", Numerals.plain(parts.cost()),
                    "consumed", parts.consumed() ? "yes" : "no");
        } else if (stat instanceof Stat.Challenge rating) {
            return mapping(
                    "value",
                    Numerals.fraction(rating.value()),
                    "xp",
                    Objects.toString(rating.xp(), ""),
                    "proficiency",
                    String.valueOf(rating.proficiency()));
        }
        return words;
    }

    private static Optional<Value> readBack(Field field, String words) {
        try {
            return Optional.of(ValueReader.plain(new Problems())
                    .read(field, Data.ofText(words, Position.of("")).node()));
        } catch (Rejection unfit) {
            return Optional.empty();
        }
    }

    /** Keys and values in turn, without the values that are empty. */
    private static Map<String, Object> mapping(Object... pairs) {
        Map<String, Object> mapping = new LinkedHashMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
            if (!pairs[at + 1].equals("") && !pairs[at + 1].equals(Map.of())) {
                mapping.put(pairs[at].toString(), pairs[at + 1]);
            }
        }
        return mapping;
    }
}
