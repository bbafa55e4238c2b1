package tomewright.read.fivetools;

import java.util.Arrays;
import tomewright.fivetools.Codes;
import tomewright.kind.Kind;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Placeholders;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.format.Words;

/** Converts the properties that need little more than a list of their members. */
final class RarerKinds {
    private RarerKinds() {}

    static void rule(Conversion rule) {
        rule.coded("category", "ruleType", Codes.RULE_TYPE).article();
    }

    static void itemType(Conversion type) {
        Data text = Placeholders.fill(Items.textOf(type.data()), type.data().without("name"));
        type.fields().put("category", "item type").prose(Kind.TEXT, type.prose().blocks(text, Depth.RUN_IN));
    }

    static void monsterFeature(Conversion feature) {
        facts(feature, "monster feature", "effect", "example", "hp", "ac", "dpr", "attackBonus");
    }

    static void encounterShape(Conversion shape) {
        facts(shape, "encounter shape", "shapeTemplate");
    }

    /** A rule that is a few facts, each a paragraph. */
    private static void facts(Conversion rule, String category, String... keys) {
        rule.fields().put("category", category);
        Arrays.stream(keys)
                .filter(rule.data()::has)
                .forEach(key -> rule.paragraph(
                        rule.words().say("fact." + key),
                        rule.said(rule.data().get(key).node().flatten())));
    }

    /** A property's one entry has the property's name. */
    static void itemProperty(Conversion property) {
        property.lines("abbreviation");
        String name = property.data().text("name");
        Data values = Placeholders.ofProperty(property.data().without("name"), name);
        for (Data entry :
                Placeholders.fill(Items.textOf(property.data()), values).items()) {
            Data shown = entry.text("name").equals(name) ? entry.without("name") : entry;
            property.fields().append(Kind.TEXT, property.prose().blocks(shown, Depth.RUN_IN));
        }
    }

    static void optionalFeature(Conversion feature) {
        Origins.prerequisite(feature)
                .codedList("category", "featureType", Codes.FEATURE_TYPE)
                .line("cost", "consumes", RarerKinds::consumed)
                .text();
    }

    private static String consumed(Data resource) {
        String amount = resource.has("amountMin")
                ? Words.join("–", resource.text("amountMin"), resource.text("amountMax"))
                : resource.text("amount");
        return Words.noted(resource.text("name"), amount);
    }

    /** A feature that no class or subclass lists, as those are that replace an official class's. */
    static void looseFeature(Conversion feature) {
        Data data = feature.data();
        String owner = Words.join(
                " ", data.text("level"), Words.noted(data.text("className"), data.text("subclassShortName")));
        feature.text()
                .fields()
                .put("category", "class feature")
                .put("prerequisite", Names.capitalise(feature.words().say("prerequisite.level", owner)));
    }

    static void characterOption(Conversion option) {
        Origins.prerequisite(option)
                .codedList("category", "optionType", Codes.CHARACTER_OPTION)
                .text();
    }

    static void disease(Conversion disease) {
        disease.line("category", "type").text();
    }

    static void action(Conversion action) {
        action.line("time", "time", times -> Spells.time(times, action.words()))
                .references("see_also", "seeAlsoAction", "action", Data::stream)
                .references("rule", "fromVariant", "variantrule", Data::stream)
                .text();
    }

    static void skill(Conversion skill) {
        skill.lines("ability").text();
    }

    static void language(Conversion language) {
        language.line("category", "type")
                .lines("typicalSpeakers", "script", "origin", "dialects")
                .text();
    }

    static void deity(Conversion deity) {
        deity.lines("title", "pantheon", "category")
                .line("alignment", "alignment", new StatLines(deity)::alignment)
                .list("domains", "domains")
                .lines("province", "symbol", "worshipers", "plane", "dogma", "favoredWeapons")
                .list("aliases", "altNames");
        Data data = deity.data();
        Prose prose = deity.prose();
        data.get("customProperties")
                .members()
                .forEach((name, value) -> deity.paragraph(deity.plain(name), prose.blocks(value, Depth.BOXED)));
        deity.fields().append(Kind.TEXT, prose.blocks(data.get("entries"), Depth.SECTION));
    }

    static void cult(Conversion cult) {
        cult.line("category", "type")
                .lines("goal", "cultists", "signatureSpells")
                .text();
    }

    static void boon(Conversion boon) {
        boon.line("category", "type")
                .line("ability_scores", "ability")
                .lines("signatureSpells")
                .text();
    }

    static void reward(Conversion reward) {
        reward.line("category", "type")
                .lines("rarity")
                .line("ability_scores", "ability")
                .text();
    }

    static void facility(Conversion facility) {
        Origins.prerequisite(facility)
                .line("category", "facilityType")
                .lines("level")
                .list("space", "space")
                .list("orders", "orders")
                .line("hirelings", "hirelings", all -> hirelings(all, facility.words()))
                .text();
    }

    private static String hirelings(Data all, Words words) {
        return words.or(all.stream()
                .map(some -> Words.noted(Amounts.range(some), some.text("space")))
                .toList());
    }

    static void spellList(Conversion list) {
        list.fields().prose(Kind.TEXT, list.said(Classes.spellList(list.data().get("spells"), list.words())));
    }
}
