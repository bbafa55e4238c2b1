package tomewright.export.foundry;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.foundry.Codes;
import tomewright.model.Stat;

/** The dnd5e system's codes for our choices. */
final class Choices {
    static final Map<String, String> SCHOOLS = byWord(Codes.SCHOOLS);
    static final Map<String, String> SIZES = byWord(Codes.SIZES);
    static final Map<String, String> CREATURE_TYPES = table(
            "aberration, beast, celestial, construct, dragon, elemental, fey, fiend, giant, humanoid, monstrosity, ooze, plant, undead");
    static final Map<String, String> DAMAGE = ownCodes(Codes.DAMAGE_TYPES);
    static final Map<String, String> CONDITIONS = ownCodes(Codes.CONDITIONS);
    static final Map<String, String> LANGUAGES = table(
            "common, dwarvish, elvish, giant, gnomish, goblin, halfling, orc, abyssal, celestial, deep speech=deep, draconic, "
                    + "infernal, primordial, aquan, auran, ignan, terran, sylvan, undercommon, druidic");
    static final Map<String, String> SKILLS = byWord(Codes.SKILLS);

    static final Map<String, String> RARITIES =
            table("common, uncommon, rare, very rare=veryRare, legendary, artifact");
    static final Map<String, String> PROPERTIES = byWord(Codes.WEAPON_PROPERTIES);
    static final Map<String, String> MASTERIES = table("cleave, graze, nick, push, sap, slow, topple, vex");

    /** Each category's type of item, and after it the subtype. */
    static final Map<String, String> CATEGORIES = table(
            "weapon, armor=equipment, shield=equipment shield, ring=equipment ring, rod=equipment rod, wand=equipment wand, "
                    + "staff=equipment wondrous, wondrous item=equipment wondrous, vehicle=equipment vehicle, ammunition=consumable ammo, "
                    + "potion=consumable potion, poison=consumable poison, scroll=consumable scroll, tool, treasure=loot treasure, "
                    + "trade good=loot trade, adventuring gear=loot gear");

    static final Map<String, String> SHAPES = table(
            "circle, cone, cube, cylinder, line, radius, emanation=radius, sphere, hemisphere=sphere, square, wall");

    private Choices() {}

    static String unit(Stat.LengthUnit unit) {
        return switch (unit) {
            case FEET -> "ft";
            case MILES -> "mi";
            case METERS -> "m";
            case KILOMETERS -> "km";
        };
    }

    /** A word without a code is its own. */
    private static Map<String, String> table(String pairs) {
        return Arrays.stream(pairs.split(", "))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[pair.length - 1]));
    }

    private static Map<String, String> byWord(Map<String, String> byCode) {
        return byCode.entrySet().stream().collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));
    }

    private static Map<String, String> ownCodes(Set<String> words) {
        return words.stream().collect(Collectors.toUnmodifiableMap(word -> word, word -> word));
    }
}
