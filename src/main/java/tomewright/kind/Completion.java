package tomewright.kind;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tomewright.dice.DiceSum;
import tomewright.dice.Notation;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Finishes an entry's fields once it has what it copies: defaults, and the values that follow from others. */
public final class Completion {
    static final int HIGHEST_SLOT = 9;

    private final Kind kind;
    private final Map<String, Value> values;

    private Completion(Kind kind, Map<String, Value> values) {
        this.kind = kind;
        this.values = new LinkedHashMap<>(values);
    }

    /** The finished values in the kind's order, then those that it does not know. */
    public static Map<String, Value> of(Kind kind, Map<String, Value> given) {
        var completion = new Completion(kind, given);
        kind.fields().forEach(completion::fillDefault);
        kind.fields().forEach(completion::derive);
        return completion.inOrder();
    }

    private void fillDefault(Field field) {
        Value value = withDefaults(field, values.get(field.name()));
        if (value != null) {
            values.put(field.name(), value);
        }
    }

    private static @Nullable Value withDefaults(Field field, @Nullable Value given) {
        Value value = given == null ? field.fallback() : given;
        if (value instanceof Value.Items list && field.single().type() == FieldType.MAP) {
            return new Value.Items(list.items().stream()
                    .map(item -> requireNonNullElse(withDefaults(field.single(), item), item))
                    .toList());
        }
        if (field.type() != FieldType.MAP || (value != null && !(value instanceof Value.Parts))) {
            return value;
        }
        Map<String, Value> parts = new LinkedHashMap<>(value instanceof Value.Parts own ? own.parts() : Map.of());
        if (field.parts().values().stream().anyMatch(Completion::hasDefaults)) {
            // Parts that were given and parts that were not read best in the one order that the definition has.
            field.parts().forEach((name, part) -> {
                Value own = parts.remove(name);
                parts.computeIfAbsent(name, key -> withDefaults(part, own));
            });
        }
        return parts.isEmpty() ? value : new Value.Parts(Collections.unmodifiableMap(parts));
    }

    private static boolean hasDefaults(Field field) {
        return field.fallback() != null || field.parts().values().stream().anyMatch(Completion::hasDefaults);
    }

    private void derive(Field field) {
        Value value = values.get(field.name());
        if (value instanceof Stat.Range range && range.area() != null && has("area") && !values.containsKey("area")) {
            values.put("area", range.area());
            values.put(field.name(), new Stat.Range(range.type(), range.distance(), null));
        } else if (value != null && value.meaning() instanceof Stat.Duration duration && has("concentration")) {
            if (duration.concentration()) {
                values.put("concentration", new Value.Flag(true));
            } else if (value instanceof Stat.Duration
                    && duration.time() != null
                    && Value.Flag.isOn(values.get("concentration"))) {
                values.put(field.name(), new Stat.Duration(duration.type(), duration.time(), true));
            }
        } else if (field.type() == FieldType.TIME && value instanceof Value.Worded worded && has("ritual")) {
            if (Names.key(worded.text()).endsWith(" or ritual")) {
                values.putIfAbsent("ritual", new Value.Flag(true));
            }
        } else if (value instanceof Value.Scaling scaling && scaling.formula() != null) {
            values.put(field.name(), filled(scaling, scaling.formula()));
        }
    }

    /** Works the formula out for each slot above the entry's level. What the author gave for a slot stands. */
    private Value.Scaling filled(Value.Scaling scaling, String formula) {
        int level = values.get("level") instanceof Value.Numeric number
                ? (int) Math.max(0, Math.min(number.value(), HIGHEST_SLOT))
                : 0;
        SortedMap<Integer, Value.Scaling.Step> levels = new TreeMap<>(scaling.levels());
        for (int slot = level + 1; slot <= HIGHEST_SLOT; slot++) {
            Value.Scaling.Step given = levels.getOrDefault(slot, new Value.Scaling.Step(null, null));
            Optional<Value> damage =
                    DiceSum.atLevel(formula, slot).map(DiceSum::toString).map(Completion::formula);
            if (given.damage() == null && damage.isPresent()) {
                levels.put(slot, new Value.Scaling.Step(damage.get(), given.description()));
            }
        }
        return new Value.Scaling(scaling.text(), formula, Collections.unmodifiableSortedMap(levels));
    }

    private static Value formula(String text) {
        return Notation.FOUNDRY
                .parse(text)
                .<Value>map(dice -> new Value.Formula(text, dice))
                .orElse(new Value.Text(text));
    }

    private boolean has(String field) {
        return kind.find(field).isPresent();
    }

    private Map<String, Value> inOrder() {
        Map<String, Value> ordered = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            Value value = values.remove(field.name());
            if (value != null) {
                ordered.put(field.name(), value);
            }
        }
        ordered.putAll(values);
        return ordered;
    }
}
