package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code spell}. */
final class Spells {
    private static final Pattern HIGHER_LEVELS =
            Pattern.compile("(?i)(?:(?:At )?Higher Levels?|Using a Higher-Level Spell Slot)[.:\\h]*");
    private static final Pattern LEADING_STOP = Pattern.compile("^[.:\\h]+");
    private static final Map<String, String> LETTERS = Codes.table("vocal=V, somatic=S, material=M");
    private static final Map<String, String> RANGES = Codes.table("self=Self, touch=Touch, any=Unlimited");
    private static final Map<String, String> DURATIONS =
            Codes.table("inst=Instantaneous, perm=Permanent, disp=Until dispelled, dstr=Until dispelled or triggered");

    private Spells() {}

    static void convert(Scope scope, EntryFields fields) {
        Document spell = scope.document();
        Data system = scope.system();
        fields.put("level", system.has("level") ? system.text("level") : "1")
                .put("school", Codes.value(Codes.SCHOOLS, system.text("school")))
                .put("casting_time", castingTime(scope))
                .put("range", range(scope))
                .put("components", components(spell))
                .put("duration", duration(scope))
                .flag("concentration", spell.has("concentration"))
                .flag("ritual", spell.has("ritual"))
                .put("classes", scope.packs().classesOf(spell));
        if (!system.text("range.units").equals("self")) {
            fields.put("area", area(spell));
        }
        Activity.of(spell)
                .filter(activity -> !activity.type().equals("heal"))
                .flatMap(activity -> activity.damage(false).stream())
                .findFirst()
                .filter(damage -> damage.formula().average().isPresent())
                .ifPresent(damage -> {
                    String type = damage.types().size() == 1 ? damage.types().get(0) : "";
                    fields.put(
                            "damage",
                            fields.part().put("base", damage.formula().text()).put("type", type));
                });
        Activity.first(spell, "save")
                .map(save -> save.data().at("save.ability").texts())
                .filter(abilities -> abilities.size() == 1)
                .ifPresent(abilities -> fields.put("save", fields.part().put("ability", abilities.get(0))));
        text(scope.content(), fields);
    }

    /** The paragraph on higher slots has a field of its own, and so loses its title. */
    private static void text(List<Block> blocks, EntryFields fields) {
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph
                    && paragraph.content().size() > 1
                    && HIGHER_LEVELS
                            .matcher(PlainText.ofLine(paragraph.content().subList(0, 1)))
                            .matches()) {
                List<Inline> rest = new ArrayList<>(
                        paragraph.content().subList(1, paragraph.content().size()));
                if (rest.get(0) instanceof Inline.Text first) {
                    rest.set(
                            0,
                            new Inline.Text(LEADING_STOP.matcher(first.text()).replaceFirst("")));
                }
                fields.append("higher_levels", List.of(new Block.Paragraph(List.copyOf(rest))));
                fields.prose(
                        Kind.TEXT,
                        blocks.stream().filter(other -> !other.equals(block)).toList());
                return;
            }
        }
        fields.prose(Kind.TEXT, blocks);
    }

    private static String castingTime(Scope scope) {
        Data activation = scope.system().get("activation");
        String unit = activation.text("type").equals("bonus") ? "bonus action" : activation.text("type");
        int count = activation.get("value").or(activation.get("cost")).integer(1);
        String time =
                switch (unit) {
                    case "" -> "";
                    case "special" -> scope.words().say("special");
                    default -> span(count, unit);
                };
        return Words.join(", ", time, activation.text("condition").replaceFirst("^Which\\b", "which"));
    }

    private static String range(Scope scope) {
        Data range = scope.system().get("range");
        String units = range.text("units");
        if (Codes.LENGTHS.containsKey(units)) {
            return range.isOn("value")
                    ? number(scope.document(), range.get("value")) + " " + Codes.value(Codes.LENGTHS, units)
                    : "";
        }
        return units.equals("spec")
                ? special(range, scope)
                : Words.noted(RANGES.getOrDefault(units, ""), units.equals("self") ? area(scope.document()) : "");
    }

    /** What the 2014 rules call a radius around the caster, those of 2024 call an emanation. */
    private static String area(Document spell) {
        Data template = spell.system().at("target.template");
        String shape = template.text("type").equals("radius") && spell.isModern() ? "emanation" : template.text("type");
        return shape.isEmpty() || !template.isOn("size")
                ? ""
                : number(spell, template.get("size")) + " " + Codes.LENGTHS.getOrDefault(template.text("units"), "feet")
                        + " " + shape;
    }

    private static String components(Document spell) {
        String letters =
                LETTERS.keySet().stream().filter(spell::has).map(LETTERS::get).collect(Collectors.joining(", "));
        return Words.noted(letters, spell.has("material") ? spell.system().text("materials.value") : "");
    }

    private static String duration(Scope scope) {
        Data duration = scope.system().get("duration");
        String units = duration.text("units");
        if (units.equals("spec")) {
            return special(duration, scope);
        }
        if (units.isEmpty() || DURATIONS.containsKey(units)) {
            return Codes.value(DURATIONS, units);
        }
        return (scope.document().has("concentration") ? "Concentration, up to " : "")
                + span(number(scope.document(), duration.get("value")), units);
    }

    private static String special(Data value, Scope scope) {
        return value.isOn("special") ? value.text("special") : scope.words().say("special");
    }

    private static String span(int count, String unit) {
        return Math.max(1, count) + " " + unit + (count > 1 ? "s" : "");
    }

    /** At the spell's own level. */
    private static int number(Document spell, Data formula) {
        return Activity.itself(spell).formula(formula.text()).integer();
    }
}
