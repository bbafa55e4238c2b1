package tomewright.export.foundry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.export.Losses;
import tomewright.foundry.Codes;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** A creature as an actor of the type {@code npc}. */
final class Creatures {
    private static final Pattern SENSE =
            Pattern.compile("(?i)(blindsight|darkvision|tremorsense|truesight) (\\d{1,5}) (?:ft\\.?|feet)");
    private static final Map<String, Integer> SQUARES = Map.of("lg", 2, "huge", 3, "grg", 4);
    private static final int AVERAGE_SCORE = 10;

    private final Conversion creature;
    private final Document actor;
    private final Map<Stat.Ability, Stat.Score> scores;
    private final int proficiency;

    private Creatures(Conversion creature) {
        this.creature = creature;
        this.actor = creature.document("npc");
        this.scores = creature.take("abilities", Stat.Abilities.class)
                .map(Stat.Abilities::scores)
                .orElse(Collections.emptySortedMap());
        Optional<Stat.Challenge> challenge = creature.take("challenge", Stat.Challenge.class);
        challenge.ifPresent(rating -> actor.with("system.details.cr", JsonBytes.number(rating.value())));
        this.proficiency =
                Arithmetic.proficiency(challenge.map(Stat.Challenge::value).orElse(0.0));
    }

    static Document convert(Conversion creature, Losses losses) {
        var converter = new Creatures(creature);
        converter.details();
        converter.attributes();
        converter.proficiencies();
        converter.senses();
        converter.traits();
        if (Stream.of("hit_points", "armor_class")
                .anyMatch(field -> creature.entry().fields().get(field) instanceof Value.Worded words
                        && words.understood() == null)) {
            losses.add(
                    "hit points or an armor class without a number are only in the biography",
                    creature.entry().name());
        }
        new Features(creature).addTo(converter.actor);
        return converter.actor.with("system.details.biography.value", creature.description());
    }

    private void details() {
        String size = creature.code("size", Choices.SIZES);
        String type = creature.code("type", Choices.CREATURE_TYPES);
        actor.with("system.traits.size", size)
                .with(
                        "system.details.type.value",
                        type.isEmpty() && creature.entry().fields().containsKey("type") ? "custom" : type)
                .with("system.details.type.custom", type.isEmpty() ? String.join("", creature.words("type")) : "")
                .with("system.details.type.subtype", String.join("", creature.words("subtype")))
                .with("system.details.alignment", String.join("", creature.words("alignment")))
                .with("system.details.habitat.custom", String.join("; ", creature.words("environments")))
                .with("prototypeToken.name", creature.entry().name())
                .with("prototypeToken.width", SQUARES.get(size))
                .with("prototypeToken.height", SQUARES.get(size))
                .with("prototypeToken.texture.src", actor.members().get("img"));
    }

    private void attributes() {
        scores.forEach((ability, score) ->
                actor.with("system.abilities." + Stat.word(ability) + ".value", Math.max(0, score.score())));
        creature.take("armor_class", Stat.ArmorClass.class).ifPresent(armor -> {
            boolean natural = "natural armor".equalsIgnoreCase(armor.note());
            actor.with("system.attributes.ac.calc", natural ? "natural" : "flat")
                    .with("system.attributes.ac.flat", armor.value());
            if (armor.note() != null && !natural) {
                creature.release("armor_class");
            }
        });
        creature.take("hit_points", Stat.HitPoints.class)
                .ifPresent(points -> actor.with("system.attributes.hp.value", points.average())
                        .with("system.attributes.hp.max", points.average())
                        .with(
                                "system.attributes.hp.formula",
                                Objects.toString(points.dice(), "").replace('−', '-')));
        creature.take("speed", Stat.Speed.class).ifPresent(speed -> {
            speed.modes()
                    .forEach((mode, distance) -> actor.with(
                            "system.attributes.movement." + Stat.word(mode),
                            JsonBytes.number(Math.rint(distance.feet()))));
            actor.with("system.attributes.movement.units", "ft")
                    .with("system.attributes.movement.hover", speed.hover());
        });
        creature.take("initiative", Value.Numeric.class)
                .ifPresent(bonus ->
                        actor.with("system.attributes.init.bonus", rest((int) bonus.value() - modifier("dex"))));
    }

    /** Foundry works a bonus out, so it gets the proficiency that comes nearest, and the rest as an extra. */
    private void proficiencies() {
        bonuses("saves", name -> Stat.Ability.named(name).isPresent()).forEach((ability, bonus) -> {
            int times = bonus - modifier(ability) >= proficiency ? 1 : 0;
            actor.with("system.abilities." + ability + ".proficient", times)
                    .with(
                            "system.abilities." + ability + ".bonuses.save",
                            rest(bonus - modifier(ability) - times * proficiency));
        });
        bonuses("skills", Choices.SKILLS::containsKey).forEach((name, bonus) -> {
            String skill = requireNonNull(Choices.SKILLS.get(name));
            String ability = Codes.value(Codes.SKILL_ABILITIES, skill);
            int times = Math.max(0, Math.min(2, (bonus - modifier(ability)) / proficiency));
            actor.with("system.skills." + skill + ".value", times)
                    .with("system.skills." + skill + ".ability", ability)
                    .with(
                            "system.skills." + skill + ".bonuses.check",
                            rest(bonus - modifier(ability) - times * proficiency));
        });
    }

    private Map<String, Integer> bonuses(String field, Predicate<String> known) {
        Map<String, Integer> bonuses = new LinkedHashMap<>(creature.take(field, Stat.Bonuses.class)
                .map(Stat.Bonuses::bonuses)
                .orElse(Map.of()));
        if (bonuses.keySet().removeIf(known.negate())) {
            creature.release(field);
        }
        return bonuses;
    }

    /** Passive Perception is worked out too. */
    private void senses() {
        List<String> special = new ArrayList<>();
        for (String sense : creature.words("senses")) {
            Matcher range = SENSE.matcher(sense);
            if (range.lookingAt()) {
                actor.with(
                        "system.attributes.senses.ranges." + range.group(1).toLowerCase(Locale.ROOT),
                        Integer.parseInt(range.group(2)));
            }
            String rest = range.lookingAt() ? sense.substring(range.end()).strip() : sense;
            if (!rest.isEmpty() && !Names.key(rest).startsWith("passive perception")) {
                special.add(rest);
            }
        }
        actor.with("system.attributes.senses.units", "ft")
                .with("system.attributes.senses.special", String.join("; ", special));
    }

    private void traits() {
        trait("dv", "vulnerabilities", Choices.DAMAGE);
        trait("dr", "resistances", Choices.DAMAGE);
        trait("di", "immunities", Choices.DAMAGE);
        trait("ci", "condition_immunities", Choices.CONDITIONS);
        trait("languages", "languages", Choices.LANGUAGES);
    }

    /** What has a condition, as "cold while in water" has, stays words. */
    private void trait(String key, String field, Map<String, String> codes) {
        List<String> words = creature.words(field);
        Map<Boolean, List<String>> known =
                words.stream().collect(Collectors.partitioningBy(word -> codes.containsKey(Names.key(word))));
        actor.with(
                        "system.traits." + key + ".value",
                        known.getOrDefault(true, List.of()).stream()
                                .map(word -> codes.get(Names.key(word)))
                                .toList())
                .with("system.traits." + key + ".custom", String.join("; ", known.getOrDefault(false, List.of())));
    }

    private int modifier(String ability) {
        return Arithmetic.modifier(Stat.Ability.named(ability)
                .map(scores::get)
                .map(Stat.Score::score)
                .orElse(AVERAGE_SCORE));
    }

    private static String rest(int bonus) {
        return bonus == 0 ? "" : String.valueOf(bonus);
    }
}
