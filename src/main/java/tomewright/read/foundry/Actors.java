package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts an {@code npc}, a {@code character} and a {@code vehicle}. */
final class Actors {
    /** The lines of a stat block that an author can word, as for a summoned creature whose numbers follow the spell. */
    private static final Map<String, String> OVERRIDES = Codes.table("""
            ac=armor_class, hp=hit_points, initiative=initiative, speed=speed, alignment=alignment, senses=senses,
            languages=languages, gear=gear, vulnerabilities=vulnerabilities, resistances=resistances,
            immunities=immunities, conditionImmunities=condition_immunities, cr=challenge, pb=proficiency_bonus""");

    private Actors() {}

    static void creature(Scope scope, EntryFields fields) {
        Document actor = scope.document();
        var sheet = new Sheet(actor);
        Data details = scope.system().get("details");
        Data species = actor.children("race").findFirst().map(Document::system).orElse(details.get("race"));
        Data type = species.get("type").or(details.get("type"));
        Data movement = inherited(scope.system().at("attributes.movement"), species.get("movement"));
        boolean character = actor.type().equals("character");
        shared(scope, fields)
                .put("type", typeName(type))
                .put("subtype", subtype(type, scope.words()))
                .put("alignment", details.text("alignment").toLowerCase(Locale.ROOT))
                .put("initiative", actor.isModern() ? Words.signed(sheet.initiative()) : "")
                .put("speed", Traits.speed(movement))
                .put("saves", saves(sheet))
                .put("skills", skills(sheet))
                .put("senses", senses(scope, sheet, species))
                .put("languages", Traits.languages(scope.system().at("traits.languages"), scope.words()))
                .put("challenge", character ? "" : details.text("cr"))
                .put("sidekick_level", character && sheet.level() > 0 ? String.valueOf(sheet.level()) : "")
                .put("environments", environments(details))
                .put("gear", gear(actor));
        Data stated = actor.data().at("flags.dnd5e.statBlockOverride");
        OVERRIDES.forEach((key, field) -> fields.put(field, stated.text(key).replaceFirst("^PB ", "")));
        new Features(scope, true).addTo(fields);
    }

    private static String typeName(Data type) {
        return type.text("value").equals("custom")
                ? type.text("custom")
                : type.get("value").or(type).text();
    }

    private static String subtype(Data type, Words words) {
        String swarm = type.isOn("swarm") ? words.say("swarm", Codes.value(Codes.SIZES, type.text("swarm"))) : "";
        return Words.join(", ", type.text("subtype"), swarm);
    }

    private static List<String> senses(Scope scope, Sheet sheet, Data species) {
        Data ranges = inherited(scope.system().at("attributes.senses"), species.get("senses"));
        List<String> senses = new ArrayList<>(Traits.senses(ranges, scope.words()));
        senses.add(scope.words().say("passive", sheet.passive("prc")));
        return senses;
    }

    static void vehicle(Scope scope, EntryFields fields) {
        Data system = scope.system();
        Data attributes = system.get("attributes");
        Data cargo = attributes.at("capacity.cargo");
        Data tons = cargo.get("value").or(cargo);
        shared(scope, fields)
                .put(
                        "terrain",
                        system.at("details.type").or(system.get("vehicleType")).texts())
                .put("speed", Traits.speed(attributes.get("movement")))
                .put("dimensions", system.text("traits.dimensions"))
                .put(
                        "crew",
                        system.at("crew.max")
                                .or(attributes.at("capacity.creature"))
                                .text())
                .put("passengers", system.text("passengers.max"))
                .put(
                        "cargo",
                        tons.isOn() && tons.isText()
                                ? scope.words().say(cargo.text("units").equals("lb") ? "pounds" : "tons", tons.text())
                                : "")
                .put("cost", Items.price(attributes.get("price"), scope.words()))
                .put("damage_threshold", attributes.isOn("hp.dt") ? attributes.text("hp.dt") : "")
                .put("mishap_threshold", attributes.isOn("hp.mt") ? attributes.text("hp.mt") : "");
        new Features(scope, false).addTo(fields);
    }

    private static EntryFields shared(Scope scope, EntryFields fields) {
        var sheet = new Sheet(scope.document());
        Data traits = scope.system().get("traits");
        Data points = scope.system().at("attributes.hp");
        String average = points.get("max").or(points.get("value")).text();
        String dice = Formula.of(points.text("formula"), sheet::variable).text();
        EntryFields abilities = fields.part();
        Codes.ABILITIES.keySet().forEach(ability -> abilities.put(ability, String.valueOf(sheet.score(ability))));
        return fields.put("size", Codes.value(Codes.SIZES, traits.isOn("size") ? traits.text("size") : "med"))
                .put("armor_class", new ArmorClass(sheet).text(scope.words()))
                .put("hit_points", average.isEmpty() ? dice : Words.noted(average, dice.contains("d") ? dice : ""))
                .put("abilities", abilities)
                .put("vulnerabilities", Traits.defenses(traits.get("dv"), scope.words()))
                .put("resistances", Traits.defenses(traits.get("dr"), scope.words()))
                .put("immunities", Traits.defenses(traits.get("di"), scope.words()))
                .put("condition_immunities", Traits.defenses(traits.get("ci"), scope.words()))
                .prose(Kind.TEXT, biography(scope));
    }

    /** Without the headings of lore that the packs leave out. */
    private static List<Block> biography(Scope scope) {
        List<Block> blocks = scope.content();
        int end = blocks.size();
        while (end > 0 && blocks.get(end - 1) instanceof Block.Heading) {
            end--;
        }
        return blocks.subList(0, end);
    }

    /** A character has the speeds and senses of its species, unless it states others. */
    private static Data inherited(Data own, Data ofSpecies) {
        Map<String, Data> members = Traits.ranges(ofSpecies).members();
        Traits.ranges(own)
                .members()
                .forEach((key, value) -> members.merge(key, value, (old, stated) -> stated.or(old)));
        return Data.ofMembers(members, own.position());
    }

    private static String saves(Sheet sheet) {
        return Codes.ABILITIES.keySet().stream()
                .filter(ability -> sheet.save(ability) != sheet.modifier(ability))
                .map(ability -> ability + " " + Words.signed(sheet.save(ability)))
                .collect(Collectors.joining(", "));
    }

    private static String skills(Sheet sheet) {
        Data skills = sheet.actor().system().get("skills");
        return Codes.SKILLS.keySet().stream()
                .filter(code -> skills.get(code).isOn("value")
                        || Sheet.ownBonus(skills.get(code)).isOn())
                .map(code -> Codes.value(Codes.SKILLS, code) + " " + Words.signed(sheet.skill(code)))
                .collect(Collectors.joining(", "));
    }

    private static List<String> environments(Data details) {
        return Stream.of(
                        details.at("habitat.value").stream().map(habitat -> habitat.text("type")),
                        Traits.custom(details.at("habitat.custom")).stream(),
                        Arrays.stream(details.text("environment").split("[,;]", -1)))
                .flatMap(names -> names)
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** A 2014 stat block names its weapons in its actions and its armor in its armor class, and not again. */
    private static List<String> gear(Document actor) {
        return actor.children().stream()
                .filter(item -> "item".equals(Codes.ITEM_KINDS.get(item.type()))
                        && !item.system().text("type.value").equals("natural"))
                .filter(item -> actor.isModern()
                        || !(item.type().equals("weapon") || item.system().isOn("armor.value")))
                .map(item -> Words.noted(
                        item.name(),
                        item.system().get("quantity").integer(1) > 1
                                ? item.system().text("quantity")
                                : ""))
                .toList();
    }
}
