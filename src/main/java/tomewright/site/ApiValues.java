package tomewright.site;

import static java.util.Objects.requireNonNullElse;
import static tomewright.output.JsonBytes.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.language.Wording;
import tomewright.model.PlainText;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;

/** Typed values as the API gives them: each structure with its display form under {@code text}. */
final class ApiValues {
    private final Wording wording;

    ApiValues(Wording wording) {
        this.wording = wording;
    }

    Object of(Field field, Value value) {
        if (value instanceof Stat.Abilities abilities) {
            var scores = new Shape();
            abilities.scores().forEach((ability, score) -> scores.with(Stat.word(ability), score));
            return scores.keys;
        } else if (value instanceof Stat || value instanceof Value.Worded) {
            return (value.meaning() instanceof Stat stat ? structure(stat) : new Shape())
                    .with("text", wording.text(field, value))
                    .keys;
        } else if (value instanceof Value.Numeric numeric) {
            return number(numeric.value());
        } else if (value instanceof Value.Flag flag) {
            return flag.value();
        } else if (value instanceof Value.Choice choice) {
            return choice.id();
        } else if (value instanceof Value.Reference reference) {
            return new Shape().with("name", reference.name()).with("url", url(reference.target())).keys;
        } else if (value instanceof Value.Text missing && field.type() == FieldType.REFERENCE) {
            return Map.of("name", missing.text());
        } else if (value instanceof Value.Picture picture) {
            return url(picture.image().source());
        } else if (value instanceof Value.Items list) {
            return list.items().stream().map(item -> of(field.single(), item)).toList();
        } else if (value instanceof Value.Parts parts) {
            var all = new Shape();
            parts.parts().forEach((key, part) -> all.with(key, of(field.part(key), part)));
            return all.keys;
        } else if (value instanceof Value.Ranks ranks) {
            return ranks.ranks();
        } else if (value instanceof Value.Blocks blocks) {
            return blocks.blocks().stream()
                    .map(block -> new Shape()
                            .with("name", block.name())
                            .with("level", level(block.levels()))
                            .with("text", PlainText.of(block.text()))
                            .keys)
                    .toList();
        } else if (value instanceof Value.Columns table) {
            return table.columns().stream().map(ApiValues::column).toList();
        } else if (value instanceof Value.Slots slots) {
            return slots.rows().values();
        }
        return value instanceof Value.Scaling scaling ? scaling(field, scaling) : wording.text(field, value);
    }

    /** As it is written: one number, or a list of several. */
    private static @Nullable Object level(List<Integer> levels) {
        return levels.isEmpty() ? null : levels.size() == 1 ? levels.get(0) : levels;
    }

    private static Map<String, Object> column(Value.Column column) {
        return new Shape()
                .with("name", column.name())
                .with("group", column.group().isEmpty() ? null : column.group())
                .with(
                        "values",
                        column.cells().values().stream().map(PlainText::of).toList())
                .keys;
    }

    private Map<String, Object> scaling(Field field, Value.Scaling scaling) {
        var levels = new Shape();
        scaling.levels()
                .forEach((level, step) -> levels.with(
                        level.toString(),
                        new Shape()
                                .with("damage", step.damage() == null ? null : wording.text(field, step.damage()))
                                .with("description", step.description())
                                .keys));
        return new Shape()
                .with("text", wording.text(field, scaling))
                .with("damage", scaling.formula())
                .with("levels", levels.keys.isEmpty() ? null : levels.keys)
                .keys;
    }

    private static Shape structure(Stat stat) {
        var shape = new Shape();
        if (stat instanceof Stat.Time time) {
            shape.amount(time).with("condition", time.condition());
        } else if (stat instanceof Stat.Distance distance) {
            shape.amount(distance);
        } else if (stat instanceof Stat.Range range) {
            shape.with("type", Stat.word(range.type())).amount(range.distance());
        } else if (stat instanceof Stat.Area area) {
            shape.amount(area.size()).with("shape", area.shape());
        } else if (stat instanceof Stat.Components parts) {
            shape.with("verbal", parts.verbal())
                    .with("somatic", parts.somatic())
                    .with("material", requireNonNullElse(parts.materials(), parts.material()))
                    .with("cost", parts.cost() > 0 ? number(parts.cost()) : null)
                    .with("consumed", parts.consumed());
        } else if (stat instanceof Stat.Duration duration) {
            shape.with("type", Stat.word(duration.type())).amount(duration.time());
        } else if (stat instanceof Stat.Speed speed) {
            Stat.LengthUnit unit = speed.modes().values().iterator().next().unit();
            speed.modes()
                    .forEach((mode, distance) -> shape.with(
                            Stat.word(mode),
                            number(distance.unit() == unit ? distance.amount() : distance.feet() / unit.feet())));
            shape.with("hover", speed.hover()).with("unit", Stat.word(unit));
        } else if (stat instanceof Stat.Challenge challenge) {
            shape.with("value", number(challenge.value()))
                    .with("xp", challenge.xp())
                    .with("proficiency", challenge.proficiency());
        } else if (stat instanceof Stat.ArmorClass armor) {
            shape.with("value", armor.value()).with("note", armor.note());
        } else if (stat instanceof Stat.HitPoints points) {
            shape.with("average", points.average())
                    .with("dice", points.dice() == null ? null : points.dice().toString());
        } else if (stat instanceof Stat.Bonuses bonuses) {
            bonuses.bonuses().forEach(shape::with);
        }
        return shape;
    }

    private static String url(Target target) {
        return target instanceof Target.Site site ? site.address() : ((Target.Web) target).url();
    }

    /** A JSON object that keeps its keys in order and leaves out what is absent. */
    private static final class Shape {
        private final Map<String, Object> keys = new LinkedHashMap<>();

        Shape with(String key, @Nullable Object value) {
            if (value != null) {
                keys.put(key, value);
            }
            return this;
        }

        Shape amount(Stat.@Nullable Time time) {
            return time == null ? this : with("num", number(time.amount())).with("unit", Stat.word(time.unit()));
        }

        Shape amount(Stat.@Nullable Distance distance) {
            return distance == null
                    ? this
                    : with("num", number(distance.amount())).with("unit", Stat.word(distance.unit()));
        }
    }
}
