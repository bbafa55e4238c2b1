package tomewright.read.fivetools.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A top-level property whose entities become entries.
 *
 * @param tag what refers to one in prose
 * @param book the source that a reference means if it names none
 */
public record Property(String name, String kind, String tag, String book) {
    private static final List<Property> ALL = List.of(
            same("spell", "PHB"),
            new Property("monster", "creature", "creature", "MM"),
            new Property("legendaryGroup", "legendary_group", "legroup", "MM"),
            same("item", "DMG"),
            new Property("baseitem", "item", "item", "DMG"),
            new Property("itemGroup", "item", "item", "DMG"),
            new Property("magicvariant", "item", "item", "DMG"),
            new Property("itemProperty", "item_property", "itemProperty", "PHB"),
            new Property("itemMastery", "item_mastery", "itemMastery", "XPHB"),
            new Property("itemType", "rule", "itemType", "PHB"),
            new Property("itemTypeAdditionalEntries", "rule", "itemType", "PHB"),
            same("class", "PHB"),
            same("subclass", "PHB"),
            new Property("race", "species", "race", "PHB"),
            new Property("subrace", "species", "race", "PHB"),
            same("background", "PHB"),
            same("feat", "PHB"),
            new Property("optionalfeature", "optional_feature", "optfeature", "PHB"),
            new Property("classFeature", "optional_feature", "classFeature", "PHB"),
            new Property("subclassFeature", "optional_feature", "subclassFeature", "PHB"),
            new Property("charoption", "character_option", "charoption", "MOT"),
            same("condition", "PHB"),
            same("status", "PHB"),
            same("disease", "DMG"),
            new Property("variantrule", "rule", "variantrule", "DMG"),
            new Property("monsterfeatures", "rule", "variantrule", "DMG"),
            new Property("encounterShape", "rule", "variantrule", "DMG"),
            same("table", "DMG"),
            new Property("tableGroup", "table", "table", "DMG"),
            new Property("encounter", "table", "table", "DMG"),
            new Property("name", "table", "table", "DMG"),
            same("action", "PHB"),
            same("skill", "PHB"),
            same("sense", "PHB"),
            same("language", "PHB"),
            same("deity", "PHB"),
            same("cult", "MTF"),
            same("boon", "MTF"),
            same("reward", "DMG"),
            same("psionic", "UATheMysticClass"),
            same("object", "DMG"),
            same("trap", "DMG"),
            same("hazard", "DMG"),
            same("vehicle", "GoS"),
            new Property("vehicleUpgrade", "vehicle_upgrade", "vehupgrade", "GoS"),
            same("facility", "XDMG"),
            same("deck", "DMG"),
            same("card", "DMG"),
            same("recipe", "HF"),
            new Property("crochetPattern", "crochet_pattern", "crochet", "PHB"),
            new Property("spellList", "spell_list", "spellList", "PHB"),
            new Property("citation", "citation", "cite", "PHB"));

    private static final Map<String, Property> BY_WORD = new HashMap<>();

    static {
        ALL.forEach(property -> BY_WORD.put(property.name, property));
        ALL.forEach(property -> BY_WORD.putIfAbsent(property.tag, property));
    }

    private static Property same(String name, String book) {
        return new Property(name, name, name, book);
    }

    public static List<Property> all() {
        return ALL;
    }

    /** The property with this name or tag. The lore of a property stands for the property. */
    public static Optional<Property> of(String word) {
        return Optional.ofNullable(BY_WORD.get(word.endsWith("Fluff") ? word.substring(0, word.length() - 5) : word));
    }

    /** The property that holds this one's lore and images. */
    public String lore() {
        return (kind.equals("item") || kind.equals("species") ? tag : name) + "Fluff";
    }
}
