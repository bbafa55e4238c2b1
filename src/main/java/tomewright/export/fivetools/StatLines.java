package tomewright.export.fivetools;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.fivetools.Codes;
import tomewright.model.Stat;
import tomewright.model.Value;

/** The lines at the top of a stat block, which creatures share with objects, species and deities. */
final class StatLines {
    static final Set<String> ABILITIES = Set.of("str", "dex", "con", "int", "wis", "cha");
    static final Set<String> SKILLS = Set.of(
            "acrobatics",
            "animal handling",
            "arcana",
            "athletics",
            "deception",
            "history",
            "insight",
            "intimidation",
            "investigation",
            "medicine",
            "nature",
            "perception",
            "performance",
            "persuasion",
            "religion",
            "sleight of hand",
            "stealth",
            "survival");
    private static final Map<String, List<String>> ALIGNMENT_RANGES = Map.of(
            "any",
            List.of("A"),
            "any alignment",
            List.of("A"),
            "true neutral",
            List.of("N"),
            "any chaotic alignment",
            List.of("C", "G", "NY", "E"),
            "any lawful alignment",
            List.of("L", "G", "NY", "E"),
            "any evil alignment",
            List.of("L", "NX", "C", "E"),
            "any good alignment",
            List.of("L", "NX", "C", "G"),
            "any non-good alignment",
            List.of("L", "NX", "C", "NY", "E"),
            "any non-lawful alignment",
            List.of("NX", "C", "G", "NY", "E"));

    private StatLines() {}

    static Entity size(Entity entity) {
        return entity.take(
                "size",
                "size",
                Value.class,
                size -> codes(
                        Codes.SIZE,
                        Entity.items(size).stream()
                                .flatMap(one -> Stream.of(Entity.id(one).split(" or ", -1)))));
    }

    static Entity speed(Entity entity) {
        return entity.take("speed", "speed", Stat.Speed.class, speed -> {
            var modes = new Json();
            speed.modes()
                    .forEach((mode, distance) -> modes.put(
                            Stat.word(mode),
                            mode == Stat.Speed.Mode.FLY && speed.hover()
                                    ? Json.of("number", Math.round(distance.feet()))
                                            .put("condition", "(hover)")
                                    : (Object) Math.round(distance.feet())));
            return modes.put("canHover", speed.hover());
        });
    }

    static Entity abilities(Entity entity) {
        entity.take("abilities", Stat.Abilities.class, Stat.Abilities::scores)
                .ifPresent(scores ->
                        scores.forEach((ability, score) -> entity.json().put(Stat.word(ability), score.score())));
        return entity;
    }

    static Entity defences(Entity entity) {
        damage(entity, "vulnerable", "vulnerabilities");
        damage(entity, "resist", "resistances");
        damage(entity, "immune", "immunities");
        return entity.each(
                "conditionImmune",
                "condition_immunities",
                one -> Entity.id(one).matches("[a-z]+")
                        ? Entity.id(one)
                        : special(entity, "condition_immunities", one));
    }

    private static void damage(Entity entity, String key, String field) {
        entity.each(
                key,
                field,
                one -> Codes.DAMAGE.code(Entity.id(one)).isPresent() ? Entity.id(one) : special(entity, field, one));
    }

    /** Words in place of a structure. */
    static Object special(Entity entity, String field, Value value) {
        return Json.of("special", entity.wordsOf(field, value));
    }

    static @Nullable List<String> alignment(Value alignment) {
        String words = Entity.id(alignment);
        return ALIGNMENT_RANGES.containsKey(words)
                ? ALIGNMENT_RANGES.get(words)
                : codes(Codes.ALIGNMENT, Stream.of(words.split(" ", 2)));
    }

    /** Null unless every word has a code. */
    private static @Nullable List<String> codes(Codes table, Stream<String> words) {
        List<String> codes =
                words.map(word -> table.code(word).orElse("")).distinct().toList();
        return codes.contains("") ? null : codes;
    }
}
