package tomewright.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import tomewright.dice.Dice;
import tomewright.dice.Notation;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.model.Inline;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;

/** Values as lines of prose, in which dice roll and references lead somewhere. */
public final class ValueLines {
    private final Wording wording;
    private final Notation notation;
    private final BiFunction<Field, Value, Optional<String>> indexes;

    /** The function gives the address of the index for a value, where a reference that has no entry then leads. */
    public ValueLines(Wording wording, Notation notation, BiFunction<Field, Value, Optional<String>> indexes) {
        this.wording = wording;
        this.notation = notation;
        this.indexes = indexes;
    }

    public List<Inline> of(Field field, Value value) {
        if (value instanceof Value.Reference reference) {
            return List.of(new Inline.Link(reference.target(), Inline.text(reference.name())));
        } else if (value instanceof Value.Text absent && field.type() == FieldType.REFERENCE) {
            List<Inline> name = Inline.text(absent.text());
            return indexes.apply(field, absent)
                    .<List<Inline>>map(index -> List.of(new Inline.Link(Target.Site.of(index), name)))
                    .orElse(name);
        } else if (value instanceof Value.Picture picture) {
            return List.of(picture.image());
        } else if (value instanceof Value.Formula formula) {
            return List.of(new Inline.Roll(formula.dice(), formula.text()));
        } else if (value instanceof Value.Numeric bonus && field.is(Field.Trait.SIGNED)) {
            return List.of(check((int) bonus.value()));
        } else if (value instanceof Stat.Bonuses bonuses) {
            return joined(
                    bonuses.bonuses().entrySet(),
                    wording.strings().comma(),
                    bonus ->
                            List.of(new Inline.Text(wording.bonusName(bonus.getKey()) + " "), check(bonus.getValue())));
        } else if (value instanceof Value.Items list) {
            String separator = wording.separator(list.items().stream()
                    .map(item -> wording.text(field.single(), item))
                    .toList());
            return joined(list.items(), separator, item -> of(field.single(), item));
        } else if (value instanceof Value.Parts parts) {
            return joined(
                    parts.parts().entrySet(),
                    wording.partSeparator(field),
                    part -> Stream.concat(
                                    Inline.text(wording.partPrefix(field, part.getKey())).stream(),
                                    of(field.part(part.getKey()), part.getValue()).stream())
                            .toList());
        }
        String text = wording.text(field, value);
        return value.meaning() instanceof Stat.HitPoints ? Inline.withRolls(text, notation) : Inline.text(text);
    }

    /** A bonus, which rolls a d20. */
    public Inline check(int bonus) {
        return new Inline.Roll(Dice.d20(bonus), wording.strings().signed(bonus));
    }

    private static <T> List<Inline> joined(Collection<T> items, String separator, Function<T, List<Inline>> line) {
        List<Inline> all = new ArrayList<>();
        for (T item : items) {
            all.addAll(Inline.text(all.isEmpty() ? "" : separator));
            all.addAll(line.apply(item));
        }
        return all;
    }
}
