package tomewright.read.open5e;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** A creature's stat block. */
final class Creatures {
    private static final List<String> SENSES = List.of("blindsight", "darkvision", "tremorsense", "truesight");
    private static final String SKILL = "skill_bonus_";
    private static final Set<String> WEAPON_DAMAGE = Set.of("bludgeoning", "piercing", "slashing");

    private Creatures() {}

    static void convert(Conversion creature) {
        Row row = creature.row();
        Rows rows = creature.rows();
        EntryFields fields = creature.fields();
        creature.choice("size", creature.nameAt("size", Model.SIZE));
        creature.choice("type", creature.nameAt("type", Model.CREATURE_TYPE));
        for (Stat.Ability ability : Stat.Ability.values()) {
            String score = "ability_score_" + Keys.of(ability);
            // The data has a few modifiers in place of scores.
            boolean isScore = row.get(score).integer(-1) >= 0;
            fields.put(Stat.word(ability), isScore ? row.number(score) : "");
            if (!isScore && row.says(score)) {
                fields.put(Stat.word(ability), new Value.Text(row.text(score)));
            }
        }
        fields.put("alignment", row.text("alignment"))
                .put("armor_class", Phrases.noted(row.number("armor_class"), row.plain("armor_detail")))
                .put("initiative", row.number("initiative_bonus"))
                .put("hit_points", Phrases.noted(row.number("hit_points"), row.text("hit_dice")))
                .put("speed", speed(row))
                .put("saves", saves(row))
                .put("skills", skills(row))
                .put("vulnerabilities", damageTypes(creature, "damage_vulnerabilities", false))
                .put(
                        "resistances",
                        damageTypes(creature, "damage_resistances", row.isOn("nonmagical_attack_resistance")))
                .put("immunities", damageTypes(creature, "damage_immunities", row.isOn("nonmagical_attack_immunity")))
                .put("condition_immunities", conditions(creature))
                .put("senses", senses(row, creature.phrases()))
                .put("languages", languages(creature))
                .put("challenge", challenge(row, fields.part()))
                .put("environments", rows.names(Model.ENVIRONMENT, row.get("environments")))
                .put("tags", row.get("subcategory").texts())
                .putAll("traits", creature.blocks(rows.parts(Model.CREATURE_TRAIT, row, "order")));
        new Actions(creature).convert();
        creature.describe();
    }

    private static String speed(Row row) {
        String unit = row.text("unit").equals("miles") ? " miles" : " ft.";
        var speeds = new StringJoiner(", ");
        if (!row.number("walk").isEmpty()) {
            speeds.add(row.number("walk") + unit);
        }
        for (String mode : List.of("burrow", "climb", "fly", "swim")) {
            if (!row.amount(mode).isEmpty()) {
                speeds.add(mode + " " + row.amount(mode) + unit
                        + (mode.equals("fly") && row.isOn("hover") ? " (hover)" : ""));
            }
        }
        return speeds.toString();
    }

    /** Where all six are given, those that are just the ability's modifier are left out. */
    private static String saves(Row row) {
        Function<Stat.Ability, Data> save = ability -> row.get("saving_throw_" + Keys.of(ability));
        boolean all = Arrays.stream(Stat.Ability.values()).map(save).allMatch(Data::exists);
        boolean padded = isPadded(row);
        return Arrays.stream(Stat.Ability.values())
                .filter(ability -> !all
                        || save.apply(ability).integer(0)
                                != Arithmetic.modifier(row.get("ability_score_" + Keys.of(ability))
                                        .integer(0)))
                .flatMap(ability -> bonus(Stat.word(ability), save.apply(ability), padded))
                .collect(Collectors.joining(", "));
    }

    private static String skills(Row row) {
        boolean padded = isPadded(row);
        return skillBonuses(row)
                .flatMap(skill ->
                        bonus(skill.getKey().substring(SKILL.length()).replace('_', ' '), skill.getValue(), padded))
                .collect(Collectors.joining(", "));
    }

    private static Stream<Map.Entry<String, Data>> skillBonuses(Row row) {
        return row.fields().members().entrySet().stream()
                .filter(field -> field.getKey().startsWith(SKILL));
    }

    /** Some rows have 0 in place of null for every bonus that the creature lacks. */
    private static boolean isPadded(Row row) {
        return skillBonuses(row)
                        .filter(skill -> skill.getValue().text().equals("0"))
                        .count()
                > Stat.Ability.values().length;
    }

    private static Stream<String> bonus(String name, Data bonus, boolean padded) {
        int value = bonus.integer(0);
        return bonus.number().isEmpty() || (padded && value == 0)
                ? Stream.empty()
                : Stream.of(name + (value < 0 ? " " : " +") + value);
    }

    /** The book's own wording wins over the keys, which cannot say "from nonmagical attacks that aren't silvered". */
    private static String damageTypes(Conversion creature, String field, boolean nonmagical) {
        Row row = creature.row();
        if (row.says(field + "_display")) {
            return row.text(field + "_display");
        }
        Map<Boolean, String> types = creature.rows().names(Model.DAMAGE_TYPE, row.get(field)).stream()
                .map(type -> type.toLowerCase(Locale.ROOT))
                .collect(Collectors.partitioningBy(
                        type -> nonmagical && WEAPON_DAMAGE.contains(type), Collectors.joining(", ")));
        return Words.join(
                "; ",
                types.getOrDefault(false, ""),
                creature.phrases().say("nonmagical", types.getOrDefault(true, "")));
    }

    private static String conditions(Conversion creature) {
        Row row = creature.row();
        return row.says("condition_immunities_display")
                ? row.text("condition_immunities_display")
                : String.join(", ", creature.rows().names(Model.CONDITION, row.get("condition_immunities")))
                        .toLowerCase(Locale.ROOT);
    }

    private static List<String> senses(Row row, Phrases phrases) {
        return Stream.concat(
                        SENSES.stream().map(sense -> phrases.say("sense." + sense, row.amount(sense + "_range"))),
                        Stream.of(phrases.say("sense.passive", row.amount("passive_perception"))))
                .toList();
    }

    private static String languages(Conversion creature) {
        Row row = creature.row();
        String spoken = row.says("languages_desc")
                ? row.plain("languages_desc")
                : String.join(", ", creature.rows().names(Model.LANGUAGE, row.get("languages")));
        return spoken.toLowerCase(Locale.ROOT).contains("telepath")
                ? spoken
                : Words.join(", ", spoken, creature.phrases().say("sense.telepathy", row.amount("telepathy_range")));
    }

    private static EntryFields challenge(Row row, EntryFields parts) {
        String rating =
                row.number(row.get("challenge_rating").exists() ? "challenge_rating" : "challenge_rating_decimal");
        return rating.isEmpty()
                ? parts
                : parts.put("value", rating)
                        .put("xp", row.number("experience_points_integer"))
                        .put("proficiency", row.amount("proficiency_bonus"));
    }
}
