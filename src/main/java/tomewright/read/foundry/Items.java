package tomewright.read.foundry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.kind.book.Numerals;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts weapons, equipment, consumables, tools, loot and containers. */
final class Items {
    /** By type and subtype, or by type alone. */
    private static final Map<String, String> CATEGORIES = Codes.table("""
            weapon=weapon, tool=tool, equipment.light=armor, equipment.medium=armor, equipment.heavy=armor,
            equipment.natural=armor, equipment.shield=shield, equipment.ring=ring, equipment.rod=rod,
            equipment.wand=wand, equipment.wondrous=wondrous item, equipment.vehicle=vehicle,
            consumable.ammo=ammunition, consumable.potion=potion, consumable.poison=poison, consumable.scroll=scroll,
            consumable.wand=wand, consumable.rod=rod, consumable.wondrous=wondrous item, loot.art=treasure,
            loot.gem=treasure, loot.treasure=treasure, loot.trade=trade good, loot.material=trade good""");

    private static final Map<String, Double> POUNDS = Map.of("kg", 2.5, "tn", 2000.0, "Mg", 2500.0);

    private Items() {}

    static void convert(Scope scope, EntryFields fields) {
        Document item = scope.document();
        Data system = scope.system();
        Words words = scope.words();
        String subtype = system.text("type.value");
        List<String> rarities = system.get("rarities").or(system.get("rarity")).texts();
        String rarity = rarities.size() > 1 ? "varies" : Words.spelled(String.join("", rarities));
        boolean magical = item.has("mgc") || !Set.of("", "common").contains(rarity);
        double weight =
                system.at("weight.value").or(system.get("weight")).number().orElse(0)
                        * POUNDS.getOrDefault(system.text("weight.units"), 1.0);
        fields.put(
                        "category",
                        CATEGORIES.getOrDefault(
                                item.type() + "." + subtype,
                                CATEGORIES.getOrDefault(item.type(), magical ? "wondrous item" : "adventuring gear")))
                .put("base", words.find("base." + subtype).orElse(""))
                .put("rarity", rarity)
                .flag("attunement", Set.of("required", "1", "2").contains(system.text("attunement")))
                .put("cost", price(system.get("price"), words))
                .put("weight", weight > 0 && Double.isFinite(weight) ? Numerals.plain(weight) : "")
                .put(
                        "properties",
                        system.get("properties").texts().stream()
                                .filter(Codes.PROPERTIES::containsKey)
                                .map(code -> Codes.value(Codes.PROPERTIES, code))
                                .toList())
                .put("charges", system.get("uses").get("max").integer(0) > 1 ? system.text("uses.max") : "")
                .put(
                        "contents",
                        scope.packs().contentsOf(item).stream()
                                .map(Document::name)
                                .distinct()
                                .toList())
                .prose(Kind.TEXT, scope.content());
        if (item.type().equals("weapon")) {
            weapon(item, fields);
        } else if (item.type().equals("equipment") && system.isOn("armor.value")) {
            fields.put("armor_class", armorClass(system, words))
                    .put("strength", system.isOn("strength") ? system.text("strength") : "")
                    .flag("stealth_disadvantage", item.has("stealthDisadvantage") || system.isOn("stealth"));
        }
    }

    static String price(Data price, Words words) {
        double amount = price.get("value").or(price).number().orElse(0);
        String coin = words.find("coin." + price.text("denomination")).isPresent() ? price.text("denomination") : "gp";
        return amount > 0 ? words.say("coin." + coin, words.strings().number(amount)) : "";
    }

    private static void weapon(Document weapon, EntryFields fields) {
        Data system = weapon.system();
        Data base = system.at("damage.base");
        Data range = system.get("range");
        String dice = withoutWielder(Activity.dice(base));
        if (!Set.of("", "0").contains(dice)) {
            String type = base.get("types").texts().stream().findFirst().orElse("");
            fields.put("damage", fields.part().put("base", dice).put("type", type))
                    .put("versatile", weapon.has("ver") ? withoutWielder(Activity.versatile(weapon)) : "");
        }
        fields.put("mastery", system.text("mastery"));
        if (range.isOn("long")) {
            fields.put(
                    "range",
                    range.text("value") + "/" + range.text("long") + " "
                            + Codes.LENGTHS.getOrDefault(range.text("units"), "feet"));
        }
    }

    private static String withoutWielder(String formula) {
        return Formula.of(formula, any -> Optional.of("0")).text();
    }

    private static String armorClass(Data system, Words words) {
        int rating = system.at("armor.value").integer(0)
                + system.at("armor.magicalBonus").integer(0);
        return switch (system.text("type.value")) {
            case "shield" -> Words.signed(rating);
            case "light", "medium" ->
                words.say(system.isOn("armor.dex") ? "armor.capped" : "armor.nimble", rating, system.text("armor.dex"));
            case "heavy", "natural" -> String.valueOf(rating);
            default -> "";
        };
    }
}
