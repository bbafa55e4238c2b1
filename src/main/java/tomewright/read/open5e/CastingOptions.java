package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** What a spell does from higher slots, and what a cantrip does as its caster gains levels. */
record CastingOptions(Conversion spell, boolean dealsDamage) {
    private static final Pattern TYPE = Pattern.compile("(slot|player)_level_(\\d{1,2})");

    EntryFields higherLevels() {
        EntryFields levels = spell.fields().part();
        options("slot")
                .forEach((slot, option) -> levels.put(
                        slot.toString(),
                        levels.part().put("damage", damage(option)).put("description", description(option))));
        return levels.part()
                .prose(Kind.TEXT, spell.prose(spell.row(), "higher_level"))
                .append(Kind.TEXT, byCasterLevel())
                .append(Kind.TEXT, otherOptions())
                .put("levels", levels);
    }

    private List<Row> options() {
        return spell.rows().parts(Model.SPELL_CASTING_OPTION, spell.row());
    }

    private SortedMap<Integer, Row> options(String scale) {
        SortedMap<Integer, Row> byLevel = new TreeMap<>();
        for (Row option : options()) {
            Matcher type = TYPE.matcher(option.text("type"));
            if (type.matches() && type.group(1).equals(scale)) {
                byLevel.put(Integer.parseInt(type.group(2)), option);
            }
        }
        return byLevel;
    }

    /** The data has a row for every level, and a reader needs those where something changes. */
    private List<Block> byCasterLevel() {
        List<List<Block>> steps = new ArrayList<>();
        String before = "";
        for (Map.Entry<Integer, Row> option : options("player").entrySet()) {
            String effect = Words.join("; ", damage(option.getValue()), description(option.getValue()));
            if (!effect.isEmpty() && !effect.equals(before)) {
                steps.add(List.of(Block.Paragraph.of(
                        spell.phrases().say("at_level", option.getKey().toString(), effect))));
                before = effect;
            }
        }
        return Conversion.bullets(steps);
    }

    /** The usual way and the ritual have rows too, which seldom say anything. */
    private List<Block> otherOptions() {
        return options().stream()
                .filter(option -> !TYPE.matcher(option.text("type")).matches())
                .flatMap(option -> spell.prose(option).stream())
                .toList();
    }

    private String damage(Row option) {
        return dealsDamage ? option.text("damage_roll") : "";
    }

    private String description(Row option) {
        Phrases phrases = spell.phrases();
        int targets = option.get("target_count").integer(0);
        boolean concentration = option.isOn("concentration");
        boolean concentrationDiffers = option.get("concentration").exists()
                && concentration != spell.row().isOn("concentration");
        return Words.join(
                "; ",
                dealsDamage ? "" : option.text("damage_roll"),
                targets > 0 ? phrases.count("option.targets", targets) : "",
                phrases.say("option.range", option.isOn("range") ? option.text("range") : ""),
                phrases.say("option.area", option.amount("shape_size")),
                phrases.say("option.duration", option.text("duration")),
                phrases.sayIf(concentrationDiffers, concentration ? "option.concentration" : "option.no_concentration"),
                option.text("desc"));
    }
}
