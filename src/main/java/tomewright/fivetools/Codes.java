package tomewright.fivetools;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The code letters of 5etools, with our words for them. Those words are choices, which language files translate. */
public enum Codes {
    SCHOOL(
            "spellSchools",
            "A abjuration, C conjuration, D divination, E enchantment, V evocation, I illusion, N necromancy, "
                    + "T transmutation, P psychic"),
    SIZE("", "F fine, D diminutive, T tiny, S small, M medium, L large, H huge, G gargantuan, C colossal, V varies"),
    ALIGNMENT(
            "", "L lawful, C chaotic, G good, E evil, N neutral, NX neutral, NY neutral, U unaligned, A any alignment"),
    DAMAGE(
            "",
            "A acid, B bludgeoning, C cold, F fire, O force, L lightning, N necrotic, P piercing, I poison, "
                    + "Y psychic, R radiant, S slashing, T thunder"),
    ITEM_CATEGORY(
            "",
            "M weapon, R weapon, A ammunition, AF ammunition, LA armor, MA armor, HA armor, S shield, P potion, "
                    + "SC scroll, RG ring, RD rod, WD wand, ST staff, G adventuring gear, EXP adventuring gear, "
                    + "SCF adventuring gear, FD adventuring gear, TAH adventuring gear, T tool, AT tool, INS tool, "
                    + "GS tool, MNT mount, VEH vehicle, SHP vehicle, AIR vehicle, SPC vehicle, $ treasure, "
                    + "$A treasure, $C treasure, $G treasure, TG trade good, TB trade good, IDG illegal drug, "
                    + "W wondrous item, GV generic variant, OTH other"),
    /** What an item's type says beyond its category. */
    ITEM_SUBTYPE(
            "",
            "M melee, R ranged, AF futuristic, LA light, MA medium, HA heavy, EXP explosive, SCF spellcasting focus, "
                    + "FD food and drink, TAH tack and harness, AT artisan's tools, INS instrument, GS gaming set, "
                    + "VEH land, SHP water, AIR air, SPC space, $A art object, $C coinage, $G gemstone, TB trade bar"),
    ITEM_PROPERTY(
            "",
            "2H two-handed, A ammunition, AF ammunition, BF burst fire, F finesse, H heavy, L light, LD loading, "
                    + "R reach, RLD reload, S special, T thrown, V versatile, OTH other, Evo evolving, Vst vestige"),
    FEATURE_TYPE(
            "optionalFeatureTypes",
            "EI eldritch invocation, MM metamagic, MV maneuver, MV:B maneuver (battle master), "
                    + "FS:F fighting style (fighter), FS:B fighting style (bard), FS:P fighting style (paladin), "
                    + "FS:R fighting style (ranger), PB pact boon, AI artificer infusion, AS arcane shot, "
                    + "ED elemental discipline, RN rune, AF alchemical formula, OR onomancy resonant, RP renown perk, "
                    + "TT traveler's trick, OTH other"),
    FEAT_CATEGORY(
            "featCategories",
            "O origin, G general, FS fighting style, FS:P fighting style (paladin), FS:R fighting style (ranger), "
                    + "EB epic boon, D dragonmark, DG dark gift"),
    CHARACTER_OPTION("", "SG supernatural gift, OF optional feature, DG dark gift, RF:B background feature, CS secret"),
    RULE_TYPE("", "C core, O optional, P prerelease, V variant, VO variant optional, VV variant, U unknown"),
    PSIONIC_TYPE("psionicTypes", "D discipline, T talent"),
    OBJECT_TYPE("", "GEN generic, SW siege weapon, U unknown"),
    DANGER_TYPE(
            "",
            "MECH mechanical, MAG magical, SMPL simple, CMPX complex, TRP trap, HAUNT haunted, HAZ hazard, "
                    + "WTH weather, ENV environmental, WLD wilderness, GEN generic, EST eldritch storm"),
    VEHICLE_TYPE(
            "",
            "SHIP ship, SPELLJAMMER spelljammer, INFWAR infernal war machine, ELEMENTAL_AIRSHIP elemental airship, "
                    + "CREATURE creature, OBJECT object"),
    UPGRADE_TYPE(
            "vehicleUpgradeTypes",
            "SHP:H ship hull, SHP:M ship movement, SHP:W ship weapon, SHP:F ship figurehead, SHP:O ship, "
                    + "IWM:W war machine weapon, IWM:A war machine armor, IWM:G war machine gadget"),
    DIET("", "C carnivorous, V vegetarian, X vegan"),
    SKILL_LEVEL("", "B beginner, I intermediate, A advanced"),
    CASTER("", "1/2 half, 1/3 third");

    private final String inMeta;

    @SuppressWarnings("ImmutableEnumChecker") // The collector's map is unmodifiable.
    private final Map<String, String> meanings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, String> codes;

    Codes(String inMeta, String pairs) {
        this.codes = Arrays.stream(pairs.split(", "))
                .map(pair -> pair.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[1], pair -> pair[0], (first, later) -> first));
        this.inMeta = inMeta;
        this.meanings = Arrays.stream(pairs.split(", "))
                .map(pair -> pair.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0].toUpperCase(Locale.ROOT), pair -> pair[1]));
    }

    /** The key of {@code _meta} under which a file adds codes to this table. */
    public String inMeta() {
        return inMeta;
    }

    public Optional<String> find(String code) {
        return Optional.ofNullable(meanings.get(code.toUpperCase(Locale.ROOT)));
    }

    /** The first code that has a meaning. */
    public Optional<String> code(String meaning) {
        return Optional.ofNullable(codes.get(meaning));
    }

    public String meaning(String code) {
        return find(code).orElse(code);
    }
}
