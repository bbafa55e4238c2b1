package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** An item, with the facts of the weapon or armor that it is. A weapon or an armor that no item is, is an item itself. */
final class Items {
    /** Open5e's categories that are a sort of one of ours. */
    private static final Map<String, String> BROADER = Map.of(
            "land-vehicle", "vehicle",
            "waterborne-vehicle", "vehicle",
            "equipment-pack", "adventuring gear",
            "spellcasting-focus", "adventuring gear");

    /** Details of properties that have fields of their own. */
    private static final Pattern DICE = Pattern.compile("\\d+d\\d+");

    private static final Pattern RANGE = Pattern.compile("(?i)^range [\\d/]++;? ?");
    private static final int UNARMORED = 10;

    private Items() {}

    static void convert(Conversion item) {
        Row row = item.row();
        Optional<Row> weapon = item.library().gear(Model.WEAPON, row);
        category(item);
        item.choice("rarity", item.nameAt("rarity", Model.ITEM_RARITY));
        item.fields()
                .flag("attunement", row.isOn("requires_attunement"))
                .put("attunement", row.text("attunement_detail").replaceFirst("(?i)^requires attunement ?", ""))
                .put("cost", item.phrases().price(row.get("cost")))
                .put("weight", row.amount("weight"))
                .put(
                        "details",
                        Words.join("; ", weapon.map(found -> sort(item, found)).orElse(""), object(item)));
        weapon.ifPresent(found -> weapon(item, found));
        item.library().gear(Model.ARMOR, row).ifPresent(found -> armor(item, found));
        item.describe();
    }

    private static void category(Conversion item) {
        Row row = item.row();
        String key = row.model() == Model.WEAPON || row.model() == Model.ARMOR
                ? row.model().id()
                : Keys.slug(row.text("category"));
        String name = key.equals("tools") ? "tool" : Keys.name(key);
        String base = Words.join(", ", item.nameAt("weapon", Model.WEAPON), item.nameAt("armor", Model.ARMOR));
        item.choice("category", BROADER.getOrDefault(key, name));
        if (BROADER.containsKey(key)) {
            item.fields().put("base", name.toLowerCase(Locale.ROOT));
        } else if (row.isOn("rarity")) {
            item.fields().put("base", base.toLowerCase(Locale.ROOT));
        }
    }

    /** Nearly every row is tiny and immune to poison, as objects are. What sets one apart is worth showing. */
    private static String object(Conversion item) {
        Row row = item.row();
        return Words.join(
                ", ",
                row.text("size").equals("tiny") ? "" : item.nameAt("size", Model.SIZE),
                item.phrases().say("item.armor_class", row.amount("armor_class")),
                item.phrases().say("item.hit_points", row.amount("hit_points")));
    }

    private static void weapon(Conversion item, Row weapon) {
        EntryFields fields = item.fields();
        if (weapon.isOn("damage_dice")) {
            String type = item.rows().name(Model.DAMAGE_TYPE, weapon.text("damage_type"));
            fields.put(
                    "damage",
                    fields.part().put("base", weapon.text("damage_dice")).put("type", type.toLowerCase(Locale.ROOT)));
        }
        String range = Words.join("/", weapon.amount("range"), weapon.amount("long_range"));
        List<String> properties = new ArrayList<>();
        for (Row assigned : item.rows().parts(Model.WEAPON_PROPERTY_ASSIGNMENT, weapon)) {
            if (isMastery(item, assigned.text("property"))) {
                fields.put("mastery", property(item, assigned));
            } else {
                properties.add(property(item, assigned));
            }
            if (DICE.matcher(assigned.text("detail")).matches()) {
                fields.put("versatile", assigned.text("detail"));
            }
        }
        fields.put("range", range.isEmpty() ? "" : range + " ft.").put("properties", properties);
    }

    /** Simple or martial, and what its properties say besides a range or dice. */
    private static String sort(Conversion item, Row weapon) {
        String sort = weapon.isOn("is_improvised") ? "improvised" : weapon.isOn("is_simple") ? "simple" : "martial";
        var details = new StringJoiner("; ").add(item.phrases().say("item." + sort));
        for (Row assigned : item.rows().parts(Model.WEAPON_PROPERTY_ASSIGNMENT, weapon)) {
            String detail = RANGE.matcher(assigned.text("detail")).replaceFirst("");
            if (!detail.isEmpty() && !DICE.matcher(detail).matches()) {
                details.add(Phrases.noted(property(item, assigned), detail));
            }
        }
        return details.toString();
    }

    private static String property(Conversion item, Row assigned) {
        return item.rows().name(Model.WEAPON_PROPERTY, assigned.text("property"));
    }

    private static boolean isMastery(Conversion item, String key) {
        return item.rows()
                .find(Model.WEAPON_PROPERTY, key)
                .map(Rules::isMastery)
                .orElse(key.endsWith("-mastery"));
    }

    private static void armor(Conversion item, Row armor) {
        String base = armor.amount("ac_base");
        String armorClass = base;
        if (armor.isOn("ac_add_dexmod")) {
            armorClass = Phrases.noted(
                    item.phrases().say("item.plus_dexterity", base),
                    item.phrases().say("item.at_most", armor.amount("ac_cap_dexmod")));
        } else if (!base.isEmpty() && armor.get("ac_base").integer(0) < UNARMORED) {
            armorClass = "+" + base;
        }
        item.fields()
                .put("armor_class", armorClass)
                .put("strength", armor.amount("strength_score_required"))
                .flag("stealth_disadvantage", armor.isOn("grants_stealth_disadvantage"));
    }
}
