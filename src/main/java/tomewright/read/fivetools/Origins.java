package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.model.Stat;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Prerequisites;
import tomewright.read.format.Words;

/** Converts what a character starts from: a {@code race} or {@code subrace}, a {@code background}, a {@code feat}. */
final class Origins {
    private Origins() {}

    static void convertRace(Conversion race) {
        race.reference("species", "race", "raceName", "raceSource")
                .codedList("size", "size", Codes.SIZE)
                .line("speed", "speed", new StatLines(race)::speed)
                .list(
                        "creature_type",
                        "creatureTypes",
                        types -> types.stream()
                                .map(type -> race.words()
                                        .or(type.get("choose").or(type).texts())))
                .line("ability_scores", "lineage", lineage -> race.words().say("scores.lineage"))
                .line("ability_scores", "ability", scores -> increases(scores, race))
                .line("height", "heightAndWeight.baseHeight", base -> measure("height", base, race))
                .line("weight", "heightAndWeight.baseWeight", base -> measure("weight", base, race))
                .replaces("traits", "entries");
        List<Data> traits = Stream.of("abilityEntry", "creatureTypesEntry", "sizeEntry", "speedEntry", "entries")
                .flatMap(key -> race.data().get(key).stream())
                .toList();
        race.blocks("traits", race.named(Data.ofList(traits, race.data().position())));
    }

    private static String measure(String key, Data base, Conversion race) {
        Data roll = race.data().at("heightAndWeight." + key + "Mod");
        return race.words().say(key, base.text(), roll.exists() ? roll.text() : "1");
    }

    static void convertBackground(Conversion background) {
        background
                .list("skills", "skillProficiencies", Origins::grantedSkills)
                .line("ability_scores", "ability", scores -> increases(scores, background))
                .article();
        prerequisite(background);
    }

    private static Stream<String> grantedSkills(Data sets) {
        return sets.stream()
                .flatMap(set -> set.members().entrySet().stream())
                .filter(skill -> skill.getValue().text().equals("true"))
                .map(skill -> skill.getKey().replaceFirst("\\|.*", ""))
                .distinct();
    }

    static void convertFeat(Conversion feat) {
        feat.coded("category", "category", Codes.FEAT_CATEGORY)
                .line("ability_scores", "ability", scores -> increases(scores, feat))
                .line("repeatable", "repeatable")
                .line("repeatable", "repeatableNote")
                .text();
        prerequisite(feat);
    }

    static Conversion prerequisite(Conversion entity) {
        return entity.line(
                "prerequisite",
                "prerequisite",
                any -> new Prerequisites(entity.words(), entity.prose()).of(entity.data()));
    }

    /** "Strength +2, +1 to one of Dexterity or Wisdom". Each object is one alternative. */
    private static String increases(Data alternatives, Conversion entity) {
        List<String> said = alternatives.stream()
                .map(scores -> alternative(scores, entity))
                .filter(words -> !words.isEmpty())
                .toList();
        return entity.words().or(said);
    }

    private static String alternative(Data scores, Conversion entity) {
        Words words = entity.words();
        List<String> parts = new ArrayList<>();
        scores.members().forEach((key, value) -> {
            if (key.equals("choose")) {
                value.stream().forEach(choice -> parts.add(choice(choice, entity)));
            } else if (Stat.Ability.named(key).isPresent()) {
                parts.add(words.ability(key) + " " + words.strings().signed(value.integer(0)));
            }
        });
        return String.join(", ", parts);
    }

    private static String choice(Data choice, Conversion entity) {
        Words words = entity.words();
        if (choice.has("entry")) {
            return entity.prose().plain(choice.get("entry"));
        }
        List<String> from = choice.get("weighted").or(choice).get("from").texts();
        Stream<Integer> amounts = choice.has("weighted")
                ? choice.at("weighted.weights").stream().map(weight -> weight.integer(1))
                : Stream.generate(() -> choice.get("amount").integer(1))
                        .limit(Math.max(1, Math.min(choice.get("count").integer(1), Stat.Ability.values().length)));
        String bonuses = words.and(amounts.map(words.strings()::signed).toList());
        return from.size() == Stat.Ability.values().length
                ? words.say("scores.any", bonuses)
                : words.say(
                        "scores.among",
                        bonuses,
                        words.or(from.stream().map(words::ability).toList()));
    }
}
