package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code vehicle}. Ships, war machines and the rest differ in which members they have. */
final class Vehicles {
    private static final List<String> PARTS = List.of("control", "movement", "weapon", "station", "other");
    private static final List<String> PART_FACTS = List.of("count", "crew", "ac", "hp", "hpNote", "dt");

    private Vehicles() {}

    static void convert(Conversion vehicle) {
        var lines = new StatLines(vehicle);
        Words words = vehicle.words();
        Data data = vehicle.data();
        String cargoUnit = data.text("vehicleType").equals("INFWAR") ? "pounds" : "tons";
        String hullArmor = String.join(", ", data.at("hull.acFrom").texts());
        lines.convert()
                .coded("category", "vehicleType", Codes.VEHICLE_TYPE)
                .list("terrain", "terrain")
                .line("dimensions", "dimensions", sides -> String.join(" × ", sides.texts()))
                .line("crew", "capCrew", crew -> Words.join(" ", crew.text(), data.text("capCrewNote")))
                .line("passengers", "capPassenger")
                .line("passengers", "capCreature")
                .line("cargo", "capCargo", cargo -> measure(cargo, cargoUnit, words))
                .line("pace", "pace", pace -> pace(pace, words))
                .line("weight", "weight")
                .line("cost", "cost", cost -> Amounts.price(cost, vehicle))
                .line("hit_points", "hp.hp")
                .line("armor_class", "hull.ac", armor -> Words.noted(armor.text(), hullArmor))
                .line("hit_points", "hull.hp", points -> Words.join(" ", points.text(), data.text("hull.hpNote")))
                .line("damage_threshold", "hull.dt")
                .line("damage_threshold", "hp.dt")
                .line("mishap_threshold", "hp.mt")
                .list("senses", "senses")
                .text()
                .line("saves", "save", lines::bonuses)
                .line("skills", "skill", lines::bonuses)
                .list("languages", "languages")
                .line("actions_per_turn", "actionThresholds", all -> thresholds(all, words))
                .blocks("actions", "actionEntries")
                .blocks("action_stations", "actionStation")
                .blocks("components", parts(vehicle));
        Monsters.convertSections(vehicle);
    }

    static void convertUpgrade(Conversion upgrade) {
        upgrade.codedList("category", "upgradeType", Codes.UPGRADE_TYPE)
                .line("cost", "cost", cost -> Amounts.price(cost, upgrade))
                .text();
    }

    /** How many actions it has, by how many of its crew are left. */
    private static String thresholds(Data crews, Words words) {
        return crews.members().entrySet().stream()
                .map(crew ->
                        words.say("with_crew", crew.getKey(), crew.getValue().text()))
                .collect(Collectors.joining(", "));
    }

    /** One pace, or one for each way of moving. */
    private static String pace(Data pace, Words words) {
        if (!pace.isObject() || pace.has("number")) {
            return Words.join(" ", measure(pace.get("number").or(pace), "mph", words), pace.text("condition"));
        }
        return pace.members().entrySet().stream()
                .map(mode -> mode.getKey() + " " + pace(mode.getValue(), words))
                .collect(Collectors.joining(", "));
    }

    private static String measure(Data amount, String unit, Words words) {
        return amount.number().isPresent() ? words.count(unit, amount.number().getAsDouble()) : amount.text();
    }

    private static List<EntryFields> parts(Conversion vehicle) {
        return PARTS.stream()
                .flatMap(key -> vehicle.data().get(key).stream())
                .map(part -> part(part, vehicle))
                .toList();
    }

    private static EntryFields part(Data part, Conversion vehicle) {
        Prose prose = vehicle.prose();
        String facts = PART_FACTS.stream()
                .filter(part::has)
                .map(key -> vehicle.words().say("part." + key, part.text(key)))
                .collect(Collectors.joining(", "));
        List<Block> text = new ArrayList<>(vehicle.said(facts));
        Stream.concat(part.get("locomotion").stream(), part.get("speed").stream())
                .forEach(way -> text.addAll(Prose.runIn(
                        Inline.text(vehicle.plain(vehicle.words().say("part.speed", way.text("mode")))),
                        true,
                        prose.body(way, Depth.BOXED))));
        part.get("costs").stream()
                .forEach(cost -> text.addAll(vehicle.said(vehicle.words()
                        .say("part.cost", Words.noted(Amounts.price(cost.get("cost"), vehicle), cost.text("note"))))));
        text.addAll(prose.body(part, Depth.BOXED));
        text.addAll(prose.blocks(part.get("action"), Depth.BOXED));
        return vehicle.block(prose.plain(part.get("name")), text);
    }
}
