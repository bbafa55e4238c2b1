package tomewright.kind;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.book.Numerals;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.model.Stat;
import tomewright.model.Value;

/**
 * One thing that a value can be indexed, grouped or filtered by. A list has one for each item.
 *
 * @param key the same for equal values, in every language
 * @param value what to show for it
 * @param rank its place in game order, where challenge 1/8 is before 1/2 and Tiny before Huge; NaN if it has none
 */
public record Facet(String key, Value value, double rank) {
    /** Game order, and after it the alphabet. */
    public static final Comparator<Facet> ORDER =
            Comparator.comparingDouble(Facet::rank).thenComparing(Facet::key);

    private static final double FAR = 1e12;

    /** An entry's facets for one field. Its name and its source count as fields. */
    public static List<Facet> of(Field field, Entry entry) {
        return switch (field.name()) {
            case "name" -> of(field, new Value.Text(entry.name()));
            case "source" -> Stream.ofNullable(entry.source()).map(Facet::of).toList();
            default -> of(field, entry.fields().get(field.name()));
        };
    }

    public static Facet of(Source source) {
        return new Facet(source.slug(), new Value.Text(source.name()), Double.NaN);
    }

    public static List<Facet> of(Field field, @Nullable Value given) {
        Value value = given == null ? null : given.meaning();
        if (value instanceof Value.Items list) {
            Map<String, Facet> byKey = new LinkedHashMap<>();
            for (Value item : list.items()) {
                for (Facet facet : of(field.single(), item)) {
                    byKey.putIfAbsent(facet.key, facet);
                }
            }
            return List.copyOf(byKey.values());
        } else if (value instanceof Value.Ranks ranks) {
            return names(ranks.ranks().keySet().stream());
        } else if (value instanceof Stat.Bonuses bonuses) {
            return names(bonuses.bonuses().keySet().stream());
        } else if (value instanceof Stat.Speed speed) {
            return names(speed.modes().keySet().stream().map(Stat::word));
        } else if (value instanceof Stat.Components parts) {
            return names(Stream.of(
                    parts.verbal() ? "verbal" : "",
                    parts.somatic() ? "somatic" : "",
                    parts.material() ? "material" : ""));
        } else if (field.type() == FieldType.FLAG) {
            boolean on = value != null && !Value.Flag.isOff(value);
            return List.of(new Facet(on ? "yes" : "no", new Value.Flag(on), on ? 0 : 1));
        }
        Facet only = value == null ? null : single(field, value);
        return only == null ? List.of() : List.of(only);
    }

    public static Facet number(double number) {
        return new Facet(Numerals.plain(number), new Value.Numeric(number), number);
    }

    /** Whether some words mean this facet: the original's, or a translation's. */
    public boolean answersTo(String otherKey) {
        return key.equals(otherKey) || translation().map(Names::key).equals(Optional.of(otherKey));
    }

    private Optional<String> translation() {
        if (value instanceof Value.Text text && !text.text().equals(text.key())) {
            return Optional.of(text.text());
        } else if (value instanceof Value.Choice choice && choice.translated()) {
            return Optional.of(choice.spelling());
        }
        return value instanceof Value.Reference reference && !reference.name().equals(reference.written())
                ? Optional.of(reference.name())
                : Optional.empty();
    }

    public boolean isRanked() {
        return !Double.isNaN(rank);
    }

    private static @Nullable Facet single(Field field, Value value) {
        if (value instanceof Value.Choice choice) {
            int place = field.rules().values().indexOf(choice.id());
            return new Facet(Names.key(choice.id()), value, place < 0 ? Double.NaN : place);
        } else if (value instanceof Value.Numeric number) {
            return number(number.value());
        } else if (value instanceof Stat.Challenge challenge) {
            return new Facet(Numerals.fraction(challenge.value()), value, challenge.value());
        } else if (value instanceof Stat.ArmorClass armor) {
            return number(armor.value());
        } else if (value instanceof Stat.HitPoints points) {
            return number((double) points.average());
        } else if (value instanceof Stat.Time time) {
            var bare = new Stat.Time(time.amount(), time.unit(), null);
            return new Facet(
                    amount(time.amount(), time.unit()),
                    bare,
                    time.amount() * time.unit().seconds());
        } else if (value instanceof Stat.Distance distance) {
            return new Facet(amount(distance.amount(), distance.unit()), value, distance.feet());
        } else if (value instanceof Stat.Area area) {
            return name(area.shape());
        } else if (value instanceof Stat.Range range) {
            return range.distance() == null
                    ? extreme(new Stat.Range(range.type(), null, null), range.type(), Stat.Range.Type.DISTANCE)
                    : single(field, range.distance());
        } else if (value instanceof Stat.Duration duration) {
            return duration.time() == null
                    ? extreme(value, duration.type(), Stat.Duration.Type.TIMED)
                    : single(field, duration.time());
        }
        return words(value)
                .map(words -> new Facet(Names.key(words), value, Double.NaN))
                .orElse(null);
    }

    /** A value such as Self or Permanent, which ranks before or after all the measured ones. */
    private static <T extends Enum<T>> Facet extreme(Value value, T type, T measured) {
        int side = type.compareTo(measured);
        return new Facet(Stat.word(type), value, side < 0 ? side : (side + 1) * FAR);
    }

    private static Optional<String> words(Value value) {
        if (value instanceof Value.Text text) {
            return Optional.of(text.key());
        } else if (value instanceof Value.Worded worded) {
            return Optional.of(worded.text());
        } else if (value instanceof Value.Formula formula) {
            return Optional.of(formula.text());
        }
        return value instanceof Value.Reference reference ? Optional.of(reference.written()) : Optional.empty();
    }

    private static String amount(double amount, Enum<?> unit) {
        return Numerals.plain(amount) + " " + Stat.word(unit);
    }

    private static List<Facet> names(Stream<String> names) {
        return names.filter(name -> !name.isEmpty()).map(Facet::name).toList();
    }

    private static Facet name(String name) {
        return new Facet(Names.key(name), new Value.Choice(name, name), Double.NaN);
    }
}
