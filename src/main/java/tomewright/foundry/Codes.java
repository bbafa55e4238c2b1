package tomewright.foundry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.model.Names;

/** The dnd5e system's codes, and the values that our kinds have for them. */
public final class Codes {
    private static final String WEAPONS = """
            amm=ammunition, fin=finesse, hvy=heavy, lgt=light, lod=loading, rch=reach, rel=reload, spc=special,
            thr=thrown, two=two-handed, ver=versatile""";

    public static final Map<String, String> ACTOR_KINDS = table("npc=creature, character=creature, vehicle=vehicle");
    public static final Map<String, String> ITEM_KINDS = table("""
            weapon=item, equipment=item, consumable=item, tool=item, loot=item, container=item, backpack=item,
            feat=feat, spell=spell, class=class, subclass=subclass, race=species, background=background,
            facility=facility""");
    public static final Map<String, String> ABILITIES =
            table("str=strength, dex=dexterity, con=constitution, int=intelligence, wis=wisdom, cha=charisma");
    public static final Map<String, String> SKILLS = table("""
            acr=acrobatics, ani=animal handling, arc=arcana, ath=athletics, dec=deception, his=history, ins=insight,
            itm=intimidation, inv=investigation, med=medicine, nat=nature, prc=perception, prf=performance,
            per=persuasion, rel=religion, slt=sleight of hand, ste=stealth, sur=survival""");
    public static final Map<String, String> SKILL_ABILITIES = table("""
            acr=dex, ani=wis, arc=int, ath=str, dec=cha, his=int, ins=wis, itm=cha, inv=int, med=wis, nat=int, prc=wis,
            prf=cha, per=cha, rel=int, slt=dex, ste=dex, sur=wis""");
    public static final Map<String, String> SIZES =
            table("tiny=tiny, sm=small, med=medium, lg=large, huge=huge, grg=gargantuan");
    public static final Map<String, String> SCHOOLS = table("""
            abj=abjuration, con=conjuration, div=divination, enc=enchantment, evo=evocation, ill=illusion,
            nec=necromancy, trs=transmutation""");
    public static final Map<String, String> SHAPES = table("""
            circle=circle, cone=cone, cube=cube, cylinder=cylinder, line=line, radius=radius, sphere=sphere,
            square=square, wall=wall""");
    public static final Map<String, String> LENGTHS = table("ft=feet, mi=miles, m=meters, km=kilometers");

    /** The properties that the rules give weapons. */
    public static final Map<String, String> WEAPON_PROPERTIES = table(WEAPONS);

    /** Those, and the ones that the system adds. */
    public static final Map<String, String> PROPERTIES =
            table(WEAPONS + ", ada=adamantine, fir=firearm, foc=focus, ret=returning, sil=silvered");

    public static final List<String> SENSES = List.of("blindsight", "darkvision", "tremorsense", "truesight");
    public static final Set<String> ARMORS = Set.of("light", "medium", "heavy", "natural");
    public static final Set<String> DAMAGE_TYPES = Set.of(
            "acid",
            "bludgeoning",
            "cold",
            "fire",
            "force",
            "lightning",
            "necrotic",
            "piercing",
            "poison",
            "psychic",
            "radiant",
            "slashing",
            "thunder");
    public static final Set<String> CONDITIONS = Set.of(
            "blinded",
            "charmed",
            "deafened",
            "exhaustion",
            "frightened",
            "grappled",
            "incapacitated",
            "invisible",
            "paralyzed",
            "petrified",
            "poisoned",
            "prone",
            "restrained",
            "stunned",
            "unconscious");

    private Codes() {}

    /** Reads {@code code=value, code=value}, and keeps the order. */
    public static Map<String, String> table(String pairs) {
        Map<String, String> table = new LinkedHashMap<>();
        for (String pair : pairs.split(",", -1)) {
            String[] sides = pair.strip().split("=", 2);
            table.put(sides[0], sides[1]);
        }
        return Collections.unmodifiableMap(table);
    }

    /** A code that the table lacks is its own value. */
    public static String value(Map<String, String> table, String code) {
        return table.getOrDefault(code, code);
    }

    /** The code that a word stands for, whether it is the code or the full name. */
    public static Optional<String> code(Map<String, String> table, String word) {
        String key = key(word);
        return table.entrySet().stream()
                .filter(each ->
                        each.getKey().equals(key) || key(each.getValue()).equals(key))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A name as enrichers compare it: its letters and digits. */
    public static String key(String name) {
        return Names.slugOrEmpty(name).replace("-", "");
    }
}
