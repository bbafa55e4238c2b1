package tomewright.export.fivetools;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.model.Block;
import tomewright.model.Value;

/** Converts the kinds that need little more than a list of their fields. */
final class OtherKinds {
    private OtherKinds() {}

    static void race(Entity race) {
        StatLines.speed(StatLines.size(race.aliases())).list("creatureTypes", "creature_type");
        List<Object> traits = race.take("traits", Value.class, all -> race.entriesOf("traits", all))
                .orElse(List.of());
        race.fluff(race.prose().of(race.entry().text()));
        race.json()
                .put(
                        "entries",
                        Stream.of(race.facts(), traits, race.sections())
                                .flatMap(List::stream)
                                .toList());
    }

    /** 5etools filters by the skills, but shows only those that the text names. */
    static void background(Entity background) {
        var skills = new Json();
        background.peek("skills", Value.Items.class).stream()
                .flatMap(all -> all.items().stream())
                .map(Entity::id)
                .filter(StatLines.SKILLS::contains)
                .forEach(skill -> skills.put(skill, true));
        background.json().put("skillProficiencies", skills.members().isEmpty() ? null : List.of(skills));
        prerequisite(background).fluff().text();
    }

    static void feat(Entity feat) {
        prerequisite(feat.aliases())
                .take(
                        "category",
                        "category",
                        Value.Choice.class,
                        category -> feat.brew().code(Codes.FEAT_CATEGORY, category))
                .flag("repeatable", "repeatable")
                .fluff()
                .text();
    }

    static void optionalFeature(Entity feature) {
        prerequisite(feature)
                .each(
                        "featureType",
                        "category",
                        type -> type instanceof Value.Choice choice
                                ? feature.brew().code(Codes.FEATURE_TYPE, choice)
                                : null)
                .require("featureType", List.of("OTH"))
                .fluff()
                .text();
    }

    static void characterOption(Entity option) {
        prerequisite(option)
                .each(
                        "optionType",
                        "category",
                        type -> Codes.CHARACTER_OPTION
                                .code(Entity.id(type))
                                .orElseGet(() -> option.wordsOf("category", type)))
                .require("optionType", List.of("OF"))
                .fluff()
                .text();
    }

    static void condition(Entity condition) {
        condition.aliases().fluff().text();
    }

    static void disease(Entity disease) {
        condition(disease.words("type", "category"));
    }

    static void rule(Entity rule) {
        rule.take(
                        "ruleType",
                        "category",
                        Value.Choice.class,
                        type -> Codes.RULE_TYPE
                                .code(type.id())
                                .filter(code -> !code.equals("U"))
                                .orElse(null))
                .text();
    }

    static void sheet(Entity entity) {
        entity.require("entries", entity.sheet());
    }

    /** The first table of the text is the entity's own. */
    static void table(Entity table) {
        List<Block> text = table.entry().text();
        int at = (int) text.stream()
                .takeWhile(block -> !(block instanceof Block.Table))
                .count();
        table.json()
                .put(
                        "intro",
                        Stream.concat(table.facts().stream(), table.prose().of(text.subList(0, at)).stream())
                                .toList());
        new Tables(table.prose())
                .fill(table.json(), (Block.Table) text.get(at))
                .put(
                        "outro",
                        Stream.concat(
                                        table.prose().of(text.subList(at + 1, text.size())).stream(),
                                        table.sections().stream())
                                .toList());
    }

    /** The schema demands a page, and 5etools shows none for 0. */
    static void action(Entity action) {
        action.require("page", 0).list("time", "time").text();
    }

    static void skill(Entity skill) {
        skill.among("ability", "ability", StatLines.ABILITIES).text();
    }

    static void language(Entity language) {
        language.among("type", "category", Set.of("standard", "rare", "exotic", "secret"))
                .list("typicalSpeakers", "typical_speakers")
                .words("script", "script")
                .words("origin", "origin")
                .list("dialects", "dialects")
                .fluff()
                .text();
    }

    static void deity(Entity deity) {
        deity.done("pantheon")
                .require("pantheon", deity.brew().catalogue().pantheon(deity.entry()))
                .list("altNames", "aliases")
                .take("alignment", "alignment", Value.class, StatLines::alignment)
                .list("domains", "domains")
                .words("favoredWeapons", "favored_weapons");
        Stream.of("title", "category", "province", "symbol", "worshipers", "plane", "dogma")
                .forEach(field -> deity.words(field, field));
        deity.text();
    }

    static void cult(Entity cult) {
        cult.words("type", "category");
        entry(cult, "goal", "goal");
        entry(cult, "cultists", "cultists");
        entry(cult, "signatureSpells", "signature_spells").text();
    }

    static void boon(Entity boon) {
        gift(entry(boon, "signatureSpells", "signature_spells"));
    }

    static void reward(Entity reward) {
        gift(reward.among("rarity", "rarity", Items.RARITIES));
    }

    private static void gift(Entity gift) {
        entry(gift, "ability", "ability_scores")
                .words("type", "category")
                .require("type", "")
                .require("entries", Entries.unrepeated(gift.body()));
    }

    /** The simple and complex traps of the schema need members that ours may lack. */
    static void trap(Entity trap) {
        trap.aliases()
                .take(
                        "trapHazType",
                        "category",
                        Value.Choice.class,
                        type -> Codes.DANGER_TYPE
                                .code(type.id())
                                .filter(Set.of("MECH", "MAG", "TRP", "HAUNT")::contains)
                                .orElse(null))
                .require("trapHazType", "TRP")
                .fluff()
                .text();
    }

    static void hazard(Entity hazard) {
        hazard.aliases().coded("trapHazType", "category", Codes.DANGER_TYPE).text();
    }

    private static Entity prerequisite(Entity entity) {
        return entity.each(
                "prerequisite", "prerequisite", words -> Json.of("other", entity.wordsOf("prerequisite", words)));
    }

    private static Entity entry(Entity entity, String key, String field) {
        return entity.take(key, field, Value.class, words -> Json.of("entry", entity.wordsOf(field, words)));
    }
}
