package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** A creature's actions, in the order of its stat block and named as a book names them. */
record Actions(Conversion creature) {
    private static final String LEGENDARY = "legendary_actions";
    private static final int HIGHEST_RECHARGE = 6;

    private static final Map<String, String> FIELDS = Map.of(
            "BONUS_ACTION", "bonus_actions",
            "REACTION", "reactions",
            "LEGENDARY_ACTION", LEGENDARY,
            "MYTHIC_ACTION", "mythic_actions",
            "LAIR_ACTION", "lair_actions");

    /** A paragraph that was taken for a name when the book was parsed. */
    private static final Pattern SENTENCE = Pattern.compile("(?:\\S++ ){5}.*");

    void convert() {
        Map<String, List<EntryFields>> blocks = new LinkedHashMap<>();
        for (Row action : inOrder()) {
            String field = FIELDS.getOrDefault(action.text("action_type").toUpperCase(Locale.ROOT), "actions");
            blocks.computeIfAbsent(field, none -> new ArrayList<>()).add(block(action, field.equals(LEGENDARY)));
        }
        blocks.forEach(creature.fields()::putAll);
    }

    /** Rows without a place are sorted by key, which puts Multiattack among the attacks that it is made of. */
    private List<Row> inOrder() {
        return creature.rows().parts(Model.CREATURE_ACTION, creature.row(), "order_in_statblock", "order").stream()
                .sorted(Comparator.comparing(action -> !action.text("name").equals("Multiattack")))
                .toList();
    }

    private EntryFields block(Row action, boolean legendary) {
        String name = creature.rows().name(action);
        List<Block> text = action.says("desc") ? creature.prose(action) : attacks(action);
        if (text.isEmpty() && SENTENCE.matcher(name).matches()) {
            return creature.block("", List.of(Block.Paragraph.of(name.endsWith(".") ? name : name + ".")));
        }
        String lower = name.toLowerCase(Locale.ROOT);
        String form =
                action.get("limited_to_form").or(action.get("form_condition")).text();
        int cost = action.get("legendary_action_cost")
                .or(action.get("legendary_cost"))
                .integer(1);
        String remarks = Words.join(
                "; ",
                lower.contains("recharge") || lower.contains("/day") ? "" : uses(action),
                legendary && cost > 1 && !lower.contains("(costs")
                        ? creature.phrases().say("action.cost", "" + cost)
                        : "",
                lower.contains(form.toLowerCase(Locale.ROOT)) ? "" : form);
        return creature.block(Phrases.noted(name, remarks), text);
    }

    private String uses(Row action) {
        Phrases phrases = creature.phrases();
        int number = action.get("uses_param").integer(0);
        return switch (action.text("uses_type")) {
            case "PER_DAY" -> phrases.say("action.per_day", "" + Math.max(1, number));
            case "RECHARGE_AFTER_REST" -> phrases.say("action.after_rest");
            case "RECHARGE", "RECHARGE_ON_ROLL" ->
                phrases.say(
                        "action.recharge",
                        number > 0 && number < HIGHEST_RECHARGE
                                ? number + "–" + HIGHEST_RECHARGE
                                : action.amount("uses_param"));
            default -> "";
        };
    }

    /** Rows of attacks were extracted from the descriptions, often wrongly, so they serve only where there is none. */
    private List<Block> attacks(Row action) {
        return creature.rows().parts(Model.CREATURE_ACTION_ATTACK, action).stream()
                .<Block>map(attack -> Block.Paragraph.of(attack(attack)))
                .toList();
    }

    private String attack(Row attack) {
        Phrases phrases = creature.phrases();
        String extra = dice(attack, "extra_damage");
        // Without extra dice, the type that is given for them is that of the main damage.
        String type =
                attack.text(extra.isEmpty() && attack.says("extra_damage_type") ? "extra_damage_type" : "damage_type");
        String first = damage(dice(attack, "damage"), type);
        String both = phrases.say("attack.plus", first, damage(extra, attack.text("extra_damage_type")));
        String reach = Words.join(
                ", ",
                phrases.say(
                        "attack.to_hit", phrases.signed(attack.get("to_hit_mod").integer(0))),
                phrases.say("attack.reach", attack.amount("reach")),
                phrases.say("attack.range", Words.join("/", attack.amount("range"), attack.amount("long_range"))));
        return Words.join(
                " ",
                phrases.say(attack.text("attack_type").equals("SPELL") ? "attack.spell" : "attack.weapon", reach),
                phrases.say("attack.hit", both.isEmpty() ? first : both));
    }

    private String damage(String dice, String type) {
        String name = creature.rows().name(Model.DAMAGE_TYPE, type).toLowerCase(Locale.ROOT);
        return dice.isEmpty() ? "" : creature.phrases().say("attack.damage", Words.join(" ", dice, name));
    }

    private static String dice(Row attack, String prefix) {
        String die = attack.text(prefix + "_die_type").toLowerCase(Locale.ROOT);
        String dice = die.isEmpty() ? "" : attack.amount(prefix + "_die_count") + die;
        int bonus = attack.get(prefix + "_bonus").integer(0);
        return bonus == 0 ? dice : Words.join(bonus < 0 ? " - " : " + ", dice, "" + Math.abs(bonus));
    }
}
