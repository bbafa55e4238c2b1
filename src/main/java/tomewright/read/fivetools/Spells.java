package tomewright.read.fivetools;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tomewright.fivetools.Codes;
import tomewright.kind.book.Stats;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.format.Words;

/** Converts a {@code spell}. */
final class Spells {
    private static final Set<String> SHAPES =
            Set.of("line", "cube", "cone", "emanation", "radius", "sphere", "hemisphere", "cylinder");
    private static final Pattern HIGHER = Pattern.compile("(?i)higher|cantrip upgrade");
    private static final double COPPER_IN_GOLD = 100;

    private final SpellLists lists;

    Spells(SpellLists lists) {
        this.lists = lists;
    }

    void convert(Conversion spell) {
        Words words = spell.words();
        spell.line("level", "level")
                .coded("school", "school", Codes.SCHOOL)
                .line("casting_time", "time", times -> time(times, words))
                .line("range", "range", range -> range(range, spell))
                .from("components", "components", components -> components(components, spell))
                .line("duration", "duration", durations -> duration(durations, words))
                .from("damage", "damageInflict", types -> onePart(spell, "damage", "type", types.texts()))
                .from("save", "savingThrow", abilities -> onePart(spell, "save", "ability", capitalised(abilities)))
                .list(
                        "tags",
                        "subschools",
                        codes -> codes.texts().stream().map(code -> spell.meaning(Codes.SCHOOL, code)))
                .text()
                .from(
                        "higher_levels",
                        "entriesHigherLevel",
                        entries -> spell.fields().prose("higher_levels", higherLevels(entries, spell.prose())));
        spell.fields()
                .flag("ritual", spell.data().isOn("meta.ritual"))
                .put(
                        "classes",
                        lists.classes(spell.data()).stream().map(spell::plain).toList())
                .put(
                        "also_for",
                        lists.others(spell.data()).stream().map(spell::plain).toList());
    }

    private static List<String> capitalised(Data words) {
        return words.texts().stream().map(Names::capitalise).toList();
    }

    /** The section has a heading of its own, which stands for a single entry's name if that is a usual one. */
    private static List<Block> higherLevels(Data entries, Prose prose) {
        List<Data> all = entries.stream().toList();
        return all.size() == 1
                        && all.get(0).has("entries")
                        && HIGHER.matcher(all.get(0).text("name")).find()
                ? prose.body(all.get(0), Depth.RUN_IN)
                : prose.blocks(entries, Depth.RUN_IN);
    }

    private static void onePart(Conversion spell, String field, String part, List<String> values) {
        if (values.size() == 1) {
            spell.fields().put(field, spell.fields().part().put(part, values.get(0)));
        } else if (!values.isEmpty()) {
            spell.fields().put(field, new Value.Worded(String.join(", ", values), null));
        }
    }

    static String time(Data times, Words words) {
        return words.or(times.stream()
                .map(time -> time.isText()
                        ? time.text()
                        : Words.noted(
                                Words.join(", ", amount(time.get("number"), time.text("unit")), time.text("condition")),
                                time.text("note")))
                .toList());
    }

    static String duration(Data durations, Words words) {
        return words.or(durations.stream()
                .map(duration -> Words.noted(
                        duration.isText() ? duration.text() : span(duration, words), duration.text("condition")))
                .toList());
    }

    /** Typed values are read from a book's English, and then worded in the reader's language. */
    private static String span(Data duration, Words words) {
        String length = amount(duration.at("duration.amount"), duration.text("duration.type"));
        List<String> ends = duration.get("ends").texts().stream()
                .map(end -> words.find("ends." + end).orElse(end))
                .toList();
        String said =
                switch (duration.text("type")) {
                    case "instant" -> "Instantaneous";
                    case "timed" ->
                        duration.isOn("concentration") || duration.isOn("duration.upTo") ? "up to " + length : length;
                    case "permanent" -> ends.isEmpty() ? "Permanent" : words.say("until", words.or(ends));
                    default -> words.say("special");
                };
        return duration.isOn("concentration") ? "Concentration, " + said : Names.capitalise(said);
    }

    private static String amount(Data number, String unit) {
        String name = unit.equals("bonus") ? "bonus action" : unit;
        return number.exists() && !unit.equals("special")
                ? number.text() + " " + name + (number.text().equals("1") || name.endsWith("s") ? "" : "s")
                : Names.capitalise(name);
    }

    private static String range(Data range, Conversion spell) {
        String type = range.text("type");
        Data distance = range.get("distance");
        String unit = distance.text("type");
        String amount = distance.text("amount");
        if (range.isText() || !distance.exists()) {
            return range.isText() ? range.text() : spell.words().say("special");
        } else if (amount.isEmpty()) {
            return spell.words().find("range." + unit).orElse(Names.capitalise(unit));
        }
        String singular =
                switch (unit) {
                    case "feet" -> "foot";
                    case "miles", "yards" -> unit.substring(0, unit.length() - 1);
                    default ->
                        spell.definition("spellDistanceUnits", unit)
                                .map(own -> own.text("singular"))
                                .filter(own -> !own.isEmpty())
                                .orElse(unit);
                };
        if (!SHAPES.contains(type)) {
            return amount + " " + (amount.equals("1") ? singular : unit);
        }
        String height = distance.has("amountSecondary")
                ? ", " + spell.words().say("high", distance.text("amountSecondary"))
                : "";
        return "Self (" + amount + "-" + singular + " " + type + height + ")";
    }

    /** A price and whether it is used up stand beside the words, which may not say so. */
    private static void components(Data components, Conversion spell) {
        Data material = components.get("m");
        String materials = material.text().equals("true")
                ? ""
                : spell.prose().plain(material.get("text").or(material));
        String said = components.isText()
                ? components.text()
                : Words.join(
                        ", ",
                        components.isOn("v") ? "V" : "",
                        components.isOn("s") ? "S" : "",
                        material.isOn() ? Words.noted("M", materials) : "",
                        components.isOn("r") ? "R" : "");
        Value read = Stats.COMPONENTS.read(said);
        if (read instanceof Stat.Components parts && material.isObject()) {
            double cost = material.get("cost").number().orElse(parts.cost() * COPPER_IN_GOLD) / COPPER_IN_GOLD;
            read = new Stat.Components(
                    parts.verbal(),
                    parts.somatic(),
                    true,
                    parts.materials(),
                    cost,
                    material.isOn("consume") || parts.consumed());
        }
        if (!said.isEmpty()) {
            spell.fields().put("components", read);
        }
    }
}
