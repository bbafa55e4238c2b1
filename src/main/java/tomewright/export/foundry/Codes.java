package tomewright.export.foundry;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import tomewright.model.Stat;

/** The dnd5e system's codes for our choices. */
final class Codes {
    static final Map<String, String> SCHOOLS = table(
            "abjuration=abj, conjuration=con, divination=div, enchantment=enc, evocation=evo, illusion=ill, necromancy=nec, transmutation=trs");
    static final Map<String, String> SIZES = table("tiny, small=sm, medium=med, large=lg, huge, gargantuan=grg");
    static final Map<String, String> CREATURE_TYPES = table(
            "aberration, beast, celestial, construct, dragon, elemental, fey, fiend, giant, humanoid, monstrosity, ooze, plant, undead");
    static final Map<String, String> DAMAGE = table(
            "acid, bludgeoning, cold, fire, force, lightning, necrotic, piercing, poison, psychic, radiant, slashing, thunder");
    static final Map<String, String> CONDITIONS = table(
            "blinded, charmed, deafened, exhaustion, frightened, grappled, incapacitated, invisible, paralyzed, petrified, "
                    + "poisoned, prone, restrained, stunned, unconscious");
    static final Map<String, String> LANGUAGES = table(
            "common, dwarvish, elvish, giant, gnomish, goblin, halfling, orc, abyssal, celestial, deep speech=deep, draconic, "
                    + "infernal, primordial, aquan, auran, ignan, terran, sylvan, undercommon, druidic");

    /** Each skill's code, and after it the ability that it uses. */
    static final Map<String, String> SKILLS = table(
            "acrobatics=acr dex, animal handling=ani wis, arcana=arc int, athletics=ath str, deception=dec cha, history=his int, "
                    + "insight=ins wis, intimidation=itm cha, investigation=inv int, medicine=med wis, nature=nat int, "
                    + "perception=prc wis, performance=prf cha, persuasion=per cha, religion=rel int, sleight of hand=slt dex, "
                    + "stealth=ste dex, survival=sur wis");

    static final Map<String, String> RARITIES =
            table("common, uncommon, rare, very rare=veryRare, legendary, artifact");
    static final Map<String, String> PROPERTIES = table(
            "ammunition=amm, finesse=fin, heavy=hvy, light=lgt, loading=lod, reach=rch, reload=rel, special=spc, thrown=thr, "
                    + "two-handed=two, versatile=ver");
    static final Map<String, String> MASTERIES = table("cleave, graze, nick, push, sap, slow, topple, vex");

    /** Each category's type of item, and after it the subtype. */
    static final Map<String, String> CATEGORIES = table(
            "weapon, armor=equipment, shield=equipment shield, ring=equipment ring, rod=equipment rod, wand=equipment wand, "
                    + "staff=equipment wondrous, wondrous item=equipment wondrous, vehicle=equipment vehicle, ammunition=consumable ammo, "
                    + "potion=consumable potion, poison=consumable poison, scroll=consumable scroll, tool, treasure=loot treasure, "
                    + "trade good=loot trade, adventuring gear=loot gear");

    static final Map<String, String> SHAPES = table(
            "circle, cone, cube, cylinder, line, radius, emanation=radius, sphere, hemisphere=sphere, square, wall");

    private Codes() {}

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
}
