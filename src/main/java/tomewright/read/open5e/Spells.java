package tomewright.read.open5e;

import java.util.List;
import java.util.Locale;
import tomewright.model.Names;
import tomewright.model.Value;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** A spell. Its times and distances are put into a book's words, which the kind then reads. */
final class Spells {
    private Spells() {}

    static void convert(Conversion spell) {
        Row row = spell.row();
        EntryFields fields = spell.fields();
        spell.choice("school", spell.nameAt("school", Model.SPELL_SCHOOL));
        fields.put("level", row.get("level"))
                .put("casting_time", castingTime(row))
                .put("range", range(row))
                .put("area", area(row))
                .put("components", components(row, fields.part()))
                .put("duration", Names.capitalise(row.text("duration")))
                .flag("concentration", row.isOn("concentration"))
                .flag("ritual", row.isOn("ritual"))
                .put("classes", spell.rows().names(Model.CHARACTER_CLASS, row.get("classes")))
                .put("damage", damage(spell))
                .put("save", fields.part().put("ability", row.text("saving_throw_ability")))
                .put("higher_levels", new CastingOptions(spell, dealsDamage(row)).higherLevels());
        spell.describe();
    }

    /** From a code such as {@code bonus-action} or {@code 10minutes}. */
    private static String castingTime(Row row) {
        String words = row.text("casting_time").replace('-', ' ').replaceFirst("^(\\d++)(?=\\p{L})", "$1 ");
        String time = words.matches("action|bonus action|reaction|round|turn") ? "1 " + words : words;
        return Words.join(", ", time, row.plain("reaction_condition"));
    }

    private static String range(Row row) {
        if (row.says("range_text")) {
            return row.text("range_text");
        }
        return row.amount("range").isEmpty() || !row.says("range_unit")
                ? row.text("range")
                : row.amount("range") + " " + row.text("range_unit");
    }

    private static String area(Row row) {
        String size = row.amount("shape_size");
        String unit = row.text("shape_size_unit").equals("miles") ? "-mile " : "-foot ";
        return size.isEmpty() || !row.says("shape_type") ? "" : size + unit + row.text("shape_type");
    }

    private static EntryFields components(Row row, EntryFields parts) {
        String materials = row.plain("material_specified").replaceFirst("\\.$", "");
        for (String component : List.of("verbal", "somatic", "material")) {
            parts.put(component, row.isOn(component) ? "true" : "");
        }
        if (row.isOn("material") || !materials.isEmpty()) {
            parts.put("material", materials)
                    .put("cost", row.amount("material_cost"))
                    .put("consumed", row.isOn("material_consumed") ? "true" : "");
        }
        return parts;
    }

    private static EntryFields damage(Conversion spell) {
        Row row = spell.row();
        EntryFields damage = spell.fields().part().put("base", dealsDamage(row) ? row.text("damage_roll") : "");
        spell.rows().names(Model.DAMAGE_TYPE, row.get("damage_types")).stream()
                .map(type -> type.toLowerCase(Locale.ROOT))
                .findFirst()
                .ifPresent(type -> damage.put("type", new Value.Choice(type, type)));
        return damage;
    }

    /** The field {@code damage_roll} also holds the dice of spells that heal or bless. */
    private static boolean dealsDamage(Row row) {
        return !row.get("damage_types").texts().isEmpty() || row.text("desc").contains("damage");
    }
}
