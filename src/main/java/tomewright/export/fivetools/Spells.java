package tomewright.export.fivetools;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.fivetools.Codes;
import tomewright.model.Names;
import tomewright.model.PlainText;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Converts a spell. What the schema demands and the spell lacks is "special". */
final class Spells {
    private static final Set<String> SHAPES =
            Set.of("line", "cube", "cone", "emanation", "radius", "sphere", "hemisphere", "cylinder");
    private static final Map<String, String> ABILITIES = Map.of(
            "str",
            "strength",
            "dex",
            "dexterity",
            "con",
            "constitution",
            "int",
            "intelligence",
            "wis",
            "wisdom",
            "cha",
            "charisma");
    private static final Map<String, List<String>> ENDS =
            Map.of("until dispelled", List.of("dispel"), "until dispelled or triggered", List.of("dispel", "trigger"));
    private static final int COPPER_IN_GOLD = 100;

    private final Entity spell;

    private Spells(Entity spell) {
        this.spell = spell;
    }

    static void convert(Entity spell) {
        new Spells(spell).convert();
    }

    private void convert() {
        spell.aliases()
                .take("level", "level", Value.Numeric.class, level -> (int) level.value())
                .require(
                        "level",
                        spell.peek("level", Value.Ranks.class)
                                .flatMap(each -> each.ranks().values().stream().min(Integer::compare))
                                .orElse(0))
                .take(
                        "school",
                        "school",
                        Value.Choice.class,
                        school -> spell.brew().code(Codes.SCHOOL, school))
                .require("school", "")
                .take("time", "casting_time", Stat.Time.class, Spells::time)
                .require("time", List.of(Json.of("unit", "special")))
                .take("range", "range", Stat.Range.class, this::range)
                .take("range", "range", Value.Worded.class, words -> isSpecial(words) ? Json.typed("special") : null)
                .require("range", Json.typed("special"))
                .take("components", "components", Stat.Components.class, Spells::components)
                .require("duration", List.of(duration()))
                .take("meta", "ritual", Value.Flag.class, ritual -> Json.of("ritual", ritual.value()))
                .take("classes", "classes", Value.class, this::classes)
                .take("entriesHigherLevel", "higher_levels", Value.Scaling.class, this::higherLevels)
                .list("subschools", "tags")
                .fluff();
        part("damageInflict", "damage", "type", type -> Codes.DAMAGE.code(type).isPresent() ? type : null);
        part("savingThrow", "save", "ability", ABILITIES::get);
        spell.text();
    }

    private static @Nullable List<Json> time(Stat.Time time) {
        String unit = time.unit() == Stat.TimeUnit.BONUS_ACTION ? "bonus" : Stat.word(time.unit());
        return isWhole(time.amount())
                ? List.of(Json.of("number", (long) time.amount())
                        .put("unit", unit)
                        .put("condition", Escapes.text(requireNonNullElse(time.condition(), ""))))
                : null;
    }

    /** An area around the caster is the range. */
    private Json range(Stat.Range range) {
        Optional<Json> around = range.type() != Stat.Range.Type.SELF
                ? Optional.empty()
                : spell.take(
                        "area",
                        Stat.Area.class,
                        area -> SHAPES.contains(area.shape())
                                ? Json.typed(area.shape()).put("distance", distance(area.size()))
                                : null);
        return around.orElseGet(() -> Json.typed("point")
                .put(
                        "distance",
                        range.distance() == null ? Json.typed(Stat.word(range.type())) : distance(range.distance())));
    }

    private static Json distance(Stat.Distance distance) {
        return distance.unit() == Stat.LengthUnit.MILES && isWhole(distance.amount())
                ? Json.typed("miles").put("amount", (long) distance.amount())
                : Json.typed("feet").put("amount", Math.round(distance.feet()));
    }

    private static Json components(Stat.Components parts) {
        String materials = Escapes.text(requireNonNullElse(parts.materials(), ""));
        Json priced = new Json()
                .require("text", materials)
                .put("cost", parts.cost() > 0 ? Math.round(parts.cost() * COPPER_IN_GOLD) : null)
                .put("consume", parts.consumed());
        return Json.of("v", parts.verbal())
                .put("s", parts.somatic())
                .put(
                        "m",
                        parts.cost() > 0 || parts.consumed()
                                ? priced
                                : materials.isEmpty() ? (Object) parts.material() : materials);
    }

    private Json duration() {
        return spell.take("duration", Value.Worded.class, Spells::setPhrase)
                .or(() -> spell.take("duration", Stat.Duration.class, Spells::span))
                .orElseGet(() -> Json.typed("special"))
                .put(
                        "concentration",
                        spell.take("concentration", Value.Flag.class, Value.Flag::value)
                                .orElse(false));
    }

    private static @Nullable Json setPhrase(Value.Worded duration) {
        List<String> ends = ENDS.get(Names.key(duration.text()));
        return ends != null
                ? Json.typed("permanent").put("ends", ends)
                : isSpecial(duration) ? Json.typed("special") : null;
    }

    private static @Nullable Json span(Stat.Duration duration) {
        Stat.Time time = duration.time();
        if (time == null) {
            return Json.typed(
                    duration.type() == Stat.Duration.Type.INSTANTANEOUS
                            ? "instant"
                            : duration.type() == Stat.Duration.Type.PERMANENT ? "permanent" : "special");
        }
        return isWhole(time.amount())
                ? Json.typed("timed")
                        .put("duration", Json.typed(Stat.word(time.unit())).put("amount", (long) time.amount()))
                : null;
    }

    private Json classes(Value classes) {
        return Json.of(
                "fromClassList",
                Entity.items(classes).stream()
                        .flatMap(one ->
                                one instanceof Value.Choice choice ? Stream.of(choice.spelling()) : Stream.empty())
                        .map(spell.brew().catalogue()::classNamed)
                        .distinct()
                        .map(owner -> Json.of("name", owner.name()).put("source", owner.source()))
                        .toList());
    }

    private List<Object> higherLevels(Value.Scaling any) {
        return spell.brew().sheets().of(spell.entry()).sections().stream()
                .filter(section -> section.field().equals("higher_levels")
                        && !section.text().isEmpty())
                .flatMap(section -> spell.prose().named(section.label(), section.text()).stream())
                .toList();
    }

    /** The one part of a field that 5etools filters by. The field is done with if the text says the rest. */
    private void part(String key, String field, String part, Function<String, @Nullable String> form) {
        Map<String, Value> parts = new HashMap<>(
                spell.peek(field, Value.Parts.class).map(Value.Parts::parts).orElse(Map.of()));
        String word = form.apply(Entity.id(parts.get(part)));
        if (word != null) {
            spell.json().put(key, List.of(word));
            parts.remove(part);
        }
        String text = PlainText.of(spell.entry().text());
        spell.take(
                field,
                Value.Parts.class,
                any -> parts.values().stream()
                                .allMatch(rest -> rest instanceof Value.Formula dice && text.contains(dice.text()))
                        ? parts
                        : null);
    }

    private static boolean isSpecial(Value.Worded value) {
        return value.text().equalsIgnoreCase("special");
    }

    private static boolean isWhole(double number) {
        return number == Math.rint(number);
    }
}
