package tomewright.read.fivetools;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Codes;
import tomewright.read.fivetools.library.Words;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;

/** The converters of the properties that need little more than a list of their members. The rest have just a text. */
final class RarerKinds {
    static final Map<String, Consumer<Conversion>> BY_PROPERTY = Map.ofEntries(
            of(
                    "variantrule",
                    rule -> rule.coded("category", "ruleType", Codes.RULE_TYPE).article()),
            of("itemType", type -> type.text().fields().put("category", "item type")),
            of("itemTypeAdditionalEntries", more -> more.text().fields().put("category", "item type")),
            of(
                    "monsterfeatures",
                    feature ->
                            facts(feature, "monster feature", "effect", "example", "hp", "ac", "dpr", "attackBonus")),
            of("encounterShape", shape -> facts(shape, "encounter shape", "shapeTemplate")),
            of(
                    "itemProperty",
                    property -> property.lines("abbreviation")
                            .from(Kind.TEXT, "entries", entries -> unwrapped(property, entries))),
            of("table", table -> table.fields().prose(Kind.TEXT, table(table, table.data()))),
            of("tableGroup", group -> group.section(Kind.TEXT, "tables")),
            of("encounter", RarerKinds::rolledTables),
            of("name", RarerKinds::rolledTables),
            of(
                    "optionalfeature",
                    feature -> Origins.prerequisite(feature)
                            .codedList("category", "featureType", Codes.FEATURE_TYPE)
                            .text()),
            of("classFeature", RarerKinds::looseFeature),
            of("subclassFeature", RarerKinds::looseFeature),
            of(
                    "charoption",
                    option -> Origins.prerequisite(option)
                            .codedList("category", "optionType", Codes.CHARACTER_OPTION)
                            .text()),
            of("disease", disease -> disease.line("category", "type").text()),
            of(
                    "action",
                    action -> action.line("time", "time", times -> Spells.time(times, action.words()))
                            .references("see_also", "seeAlsoAction", "action", Data::stream)
                            .references("rule", "fromVariant", "variantrule", Data::stream)
                            .text()),
            of("skill", skill -> skill.lines("ability").text()),
            of(
                    "language",
                    language -> language.line("category", "type")
                            .lines("typicalSpeakers", "script", "origin", "dialects")
                            .text()),
            of("deity", RarerKinds::deity),
            of(
                    "cult",
                    cult -> cult.line("category", "type")
                            .lines("goal", "cultists", "signatureSpells")
                            .text()),
            of(
                    "boon",
                    boon -> boon.line("category", "type")
                            .line("ability_scores", "ability")
                            .lines("signatureSpells")
                            .text()),
            of(
                    "reward",
                    reward -> reward.line("category", "type")
                            .lines("rarity")
                            .line("ability_scores", "ability")
                            .text()),
            of("psionic", RarerKinds::psionic),
            of("trap", RarerKinds::danger),
            of("hazard", RarerKinds::danger),
            of(
                    "vehicleUpgrade",
                    upgrade -> upgrade.codedList("category", "upgradeType", Codes.UPGRADE_TYPE)
                            .line("cost", "cost", cost -> Items.price(cost, upgrade))
                            .text()),
            of(
                    "facility",
                    facility -> Origins.prerequisite(facility)
                            .line("category", "facilityType")
                            .lines("level")
                            .list("space", "space")
                            .list("orders", "orders")
                            .line(
                                    "hirelings",
                                    "hirelings",
                                    all -> facility.words()
                                            .or(all.stream()
                                                    .map(some -> Words.noted(count(some), some.text("space")))
                                                    .toList()))
                            .text()),
            of(
                    "deck",
                    deck -> deck.text()
                            .from(
                                    "spreads",
                                    "spreads",
                                    spreads -> deck.blocks(
                                            "spreads",
                                            spreads.stream()
                                                    .map(spread -> deck.block(
                                                            spread.text("name"),
                                                            Prose.join(
                                                                    deck.prose().body(spread, Depth.BOXED),
                                                                    deck.prose()
                                                                            .blocks(
                                                                                    spread.get("positions"),
                                                                                    Depth.BOXED))))
                                                    .toList()))),
            of(
                    "card",
                    card -> card.reference("deck", "deck", "set", "source")
                            .lines("suit", "value")
                            .line("value", "valueName")
                            .text()),
            of(
                    "recipe",
                    recipe -> recipe.line("category", "type")
                            .coded("diet", "diet", Codes.DIET)
                            .lines("makes")
                            .line("serves", "serves", serves -> Words.join(" ", count(serves), serves.text("note")))
                            .line("time", "time", RarerKinds::cookingTime)
                            .list("allergens", "allergenGroups")
                            .list("tags", "dishTypes")
                            .from("ingredients", "ingredients", all -> listed(recipe, "ingredients", all, ""))
                            .from("equipment", "equipment", all -> listed(recipe, "equipment", all, ""))
                            .from(
                                    "instructions",
                                    "instructions",
                                    all -> listed(recipe, "instructions", all, "list-decimal"))
                            .section("notes", "noteCook")
                            .text()),
            of(
                    "crochetPattern",
                    pattern -> pattern.line("category", "patternType")
                            .coded("difficulty", "level", Codes.SKILL_LEVEL)
                            .lines("designers")
                            .line("hooks", "hooks", hooks -> hooks.node().flatten())
                            .line(
                                    "size",
                                    "size",
                                    size -> Words.join(
                                            " ",
                                            size.node().flatten(),
                                            pattern.data().text("sizeNote")))
                            .sections(
                                    "yarn",
                                    "notions",
                                    "gauge",
                                    "stitches",
                                    "abbreviations",
                                    "notes",
                                    "instructions",
                                    "finishing")),
            of(
                    "spellList",
                    list -> list.fields()
                            .prose(
                                    Kind.TEXT,
                                    list.said(Classes.spellList(list.data().get("spells"), list.words())))));

    private RarerKinds() {}

    private static Map.Entry<String, Consumer<Conversion>> of(String property, Consumer<Conversion> converter) {
        return Map.entry(property, converter);
    }

    /** A rule that is a few facts, each a paragraph. */
    private static void facts(Conversion rule, String category, String... keys) {
        rule.fields()
                .put("category", category)
                .prose(
                        Kind.TEXT,
                        Arrays.stream(keys)
                                .filter(rule.data()::has)
                                .flatMap(key -> Prose.runIn(
                                        Inline.text(rule.words().say("fact." + key)),
                                        true,
                                        rule.said(rule.data().get(key).node().flatten()))
                                        .stream())
                                .toList());
    }

    /** A property's one entry has the property's name. */
    private static void unwrapped(Conversion property, Data entries) {
        property.fields()
                .prose(
                        Kind.TEXT,
                        entries.stream()
                                .flatMap(entry -> property
                                        .prose()
                                        .blocks(
                                                entry.text("name")
                                                                .equals(property.data()
                                                                        .text("name"))
                                                        ? entry.without("name")
                                                        : entry,
                                                Depth.RUN_IN)
                                        .stream())
                                .toList());
    }

    private static List<Block> table(Conversion entity, Data table) {
        Data shown = table.text("caption").equals(entity.data().text("name")) ? table.without("caption") : table;
        return entity.prose()
                .blocks(shown.without("name").with("type", table.has("tables") ? "tableGroup" : "table"), Depth.RUN_IN);
    }

    /** Tables of encounters or names, whose rows are ranges of a roll. */
    private static void rolledTables(Conversion entity) {
        entity.fields()
                .prose(
                        Kind.TEXT,
                        entity.data().get("tables").stream()
                                .flatMap(table -> {
                                    List<Data> rows = table.get("table").stream()
                                            .map(row -> Data.ofList(
                                                    Stream.of(
                                                                    Data.ofText(count(row), row.position()),
                                                                    row.get("result")
                                                                            .or(row.get("enc")),
                                                                    row.get("resultAttitude"))
                                                            .filter(Data::exists)
                                                            .toList(),
                                                    row.position()))
                                            .toList();
                                    List<Data> labels = Stream.of(
                                                    "{@dice "
                                                            + (table.has("diceExpression")
                                                                    ? table.text("diceExpression")
                                                                    : "d100")
                                                            + "}",
                                                    entity.words().say("table.result"),
                                                    table.isOn("rollAttitude")
                                                            ? entity.words().say("table.attitude")
                                                            : "")
                                            .filter(label -> !label.isEmpty())
                                            .map(label -> Data.ofText(label, table.position()))
                                            .toList();
                                    String levels = table.has("minlvl")
                                            ? entity.words()
                                                    .say("book.levels", table.text("minlvl"), table.text("maxlvl"))
                                            : "";
                                    String caption = Words.join(
                                            " ",
                                            table.text("captionPrefix"),
                                            table.text("caption"),
                                            table.text("option"),
                                            levels,
                                            table.text("captionSuffix"));
                                    return table(
                                            entity,
                                            table.with("caption", caption)
                                                    .with("colLabels", Data.ofList(labels, table.position()))
                                                    .with("rows", Data.ofList(rows, table.position())))
                                            .stream();
                                })
                                .toList());
    }

    /** A feature that no class or subclass lists, as those are that replace an official class's. */
    private static void looseFeature(Conversion feature) {
        Data data = feature.data();
        String owner = Words.join(
                " ", data.text("level"), Words.noted(data.text("className"), data.text("subclassShortName")));
        feature.text()
                .fields()
                .put("category", "class feature")
                .put("prerequisite", Names.capitalise(feature.words().say("prerequisite.level", owner)));
    }

    private static void deity(Conversion deity) {
        deity.lines("title", "pantheon", "category")
                .line("alignment", "alignment", new StatLines(deity)::alignment)
                .list("domains", "domains")
                .lines("province", "symbol", "worshipers", "plane", "dogma", "favoredWeapons")
                .list("aliases", "altNames");
        deity.data()
                .get("customProperties")
                .members()
                .forEach((name, value) -> deity.fields()
                        .append(
                                Kind.TEXT,
                                Prose.runIn(
                                        Inline.text(name), true, deity.prose().blocks(value, Depth.BOXED))));
        deity.fields().append(Kind.TEXT, deity.prose().blocks(deity.data().get("entries"), Depth.SECTION));
    }

    private static void psionic(Conversion power) {
        power.coded("category", "type", Codes.PSIONIC_TYPE)
                .lines("order")
                .text()
                .section("focus", "focus");
        power.blocks(
                "modes",
                power.data().get("modes").stream()
                        .flatMap(mode -> Stream.concat(Stream.of(mode), mode.get("submodes").stream()))
                        .map(mode -> {
                            Data held = mode.get("concentration");
                            String cost = Words.join(
                                    "; ",
                                    mode.has("cost") ? power.words().say("psi.cost", count(mode.get("cost"))) : "",
                                    held.exists()
                                            ? power.words()
                                                    .say("psi.concentration", held.text("duration"), held.text("unit"))
                                            : "");
                            return power.block(
                                    Words.noted(mode.text("name"), cost),
                                    power.prose().body(mode, Depth.BOXED));
                        })
                        .toList());
    }

    private static void danger(Conversion danger) {
        Words words = danger.words();
        Function<Data, String> rating = one -> Words.noted(
                one.get("threat").number().isPresent() ? words.say("threat." + one.text("threat")) : one.text("threat"),
                one.has("level")
                        ? words.say("book.levels", one.text("level.min"), one.text("level.max"))
                        : one.has("tier") ? words.say("tier", one.text("tier")) : "");
        danger.coded("category", "trapHazType", Codes.DANGER_TYPE)
                .line("threat", "threat", any -> rating.apply(danger.data()))
                .line(
                        "threat",
                        "rating",
                        all -> words.or(all.stream().map(rating).toList()))
                .line("duration", "duration", durations -> Spells.duration(durations, words))
                .line(
                        "initiative",
                        "initiative",
                        count -> Words.join(
                                " ",
                                words.find("initiative." + count.text()).orElse(count.text()),
                                danger.data().text("initiativeNote")))
                .lines("hauntBonus")
                .text()
                .sections("trigger", "effect", "countermeasures")
                .section("active_elements", "eActive")
                .section("dynamic_elements", "eDynamic")
                .section("constant_elements", "eConstant");
    }

    /** Headed groups stay as they are, and the lines of a plain list get their marks. */
    private static void listed(Conversion recipe, String field, Data entries, String style) {
        boolean grouped = entries.stream().anyMatch(entry -> entry.has("entries"));
        Data list = Data.ofMembers(Map.of("items", entries), entries.position())
                .with("type", "list")
                .with("style", style);
        recipe.fields().prose(field, recipe.prose().blocks(grouped ? entries : list, Depth.RUN_IN));
    }

    private static String cookingTime(Data times) {
        return times.members().entrySet().stream()
                .map(time -> time.getKey() + " " + count(time.getValue())
                        + (time.getValue().isText() && time.getValue().number().isEmpty() ? "" : " min"))
                .collect(Collectors.joining(", "));
    }

    /** {@code exact}, or {@code min} and {@code max}. */
    private static String count(Data count) {
        String low = count.get("exact").or(count.get("min")).or(count).text();
        return count.has("max") && !count.text("max").equals(low) ? low + "–" + count.text("max") : low;
    }
}
