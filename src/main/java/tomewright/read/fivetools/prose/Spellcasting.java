package tomewright.read.fivetools.prose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** A creature's spells: a line for each frequency, and then for each level. */
final class Spellcasting {
    private static final List<String> ALWAYS = List.of("constant", "will");
    private static final List<String> LIMITED =
            List.of("recharge", "legendary", "charges", "rest", "restLong", "daily", "weekly", "monthly", "yearly");

    private final Prose prose;
    private final Words words;
    private final List<List<Block>> lines = new ArrayList<>();

    Spellcasting(Prose prose, Words words) {
        this.prose = prose;
        this.words = words;
    }

    List<Block> read(Data entry) {
        List<String> hidden = entry.get("hidden").texts();
        Data shown = entry.without(hidden.toArray(String[]::new));
        ALWAYS.forEach(key -> add(words.say("casting." + key), shown.get(key)));
        for (String key : LIMITED) {
            shown.get(key).members().entrySet().stream()
                    .sorted(Comparator.comparing((Map.Entry<String, Data> uses) -> Names.sortKey(uses.getKey()))
                            .reversed())
                    .forEach(uses -> add(frequency(key, uses.getKey()), uses.getValue()));
        }
        add(words.say("casting.ritual"), shown.get("ritual"));
        shown.get("spells").members().entrySet().stream()
                .sorted(Comparator.comparing(level -> Names.sortKey(level.getKey())))
                .forEach(level -> add(
                        level(level.getKey(), level.getValue()),
                        level.getValue().get("spells")));
        List<Block> blocks =
                new ArrayList<>(prose.blocks(entry.get("headerEntries").or(entry.get("entries")), Depth.BOXED));
        if (!lines.isEmpty()) {
            blocks.add(new Block.Division(
                    List.of("unmarked"), List.of(new Block.ItemList(Block.Marker.BULLET, 1, List.copyOf(lines)))));
        }
        return Prose.join(blocks, prose.blocks(entry.get("footerEntries"), Depth.BOXED));
    }

    /** The key {@code 2e} is twice for each spell, and {@code 2} twice for them all. */
    private String frequency(String period, String uses) {
        String said = words.say("casting." + period, uses.replace("e", ""));
        return uses.endsWith("e") ? words.say("casting.each", said) : said;
    }

    private String level(String level, Data spells) {
        if (level.equals("0")) {
            return words.say("casting.cantrips");
        }
        UnaryOperator<String> ordinal = number -> words.find("nth." + number).orElse(number);
        String levels = spells.has("lower") && !spells.text("lower").equals(level)
                ? ordinal.apply(spells.text("lower")) + "–" + ordinal.apply(level)
                : ordinal.apply(level);
        int slots = spells.get("slots").integer(0);
        return Words.noted(words.say("casting.level", levels), slots > 0 ? words.count("casting.slots", slots) : "");
    }

    private void add(String label, Data spells) {
        var line = new InlineBuilder().add(words.say("casting.label", label));
        List<Data> shown =
                spells.stream().filter(spell -> !spell.isOn("hidden")).toList();
        for (int i = 0; i < shown.size(); i++) {
            line.add(i == 0 ? " " : ", ").add(prose.line(shown.get(i)));
        }
        if (!shown.isEmpty()) {
            lines.add(Prose.paragraph(line.build()));
        }
    }
}
