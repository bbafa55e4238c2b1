package tomewright.read.fivetools.prose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** The entries that hold numbers or codes, put into words with tags. */
final class Formulas {
    private final Prose prose;
    private final Words words;

    Formulas(Prose prose, Words words) {
        this.prose = prose;
        this.words = words;
    }

    String words(Data entry) {
        String value = entry.get("value").number().isPresent()
                ? words.strings().signed(entry.get("value").number().getAsDouble())
                : entry.text("value");
        String abilities = words.or(
                entry.get("attributes").texts().stream().map(words::ability).toList());
        String name = entry.text("name");
        return switch (entry.text("type")) {
            case "bonus" -> value;
            case "bonusSpeed" -> value.equals("+0") ? "—" : words.say("feet", value);
            case "dice" -> "{@dice " + dice(entry) + "}";
            case "abilityGeneric" ->
                Words.join(
                        " ",
                        name.isEmpty() ? "" : "{@b " + name + "} =",
                        entry.text("text"),
                        abilities.isEmpty() ? "" : words.say("modifier", abilities));
            default -> words.say(entry.text("type"), name, abilities);
        };
    }

    private static String dice(Data entry) {
        return entry.get("toRoll").or(entry).stream()
                .map(die -> {
                    int modifier = die.get("modifier").integer(0);
                    return die.isText()
                            ? die.text()
                            : die.get("number").integer(1) + "d" + die.text("faces")
                                    + (modifier == 0 ? "" : (modifier > 0 ? " + " : " - ") + Math.abs(modifier));
                })
                .collect(Collectors.joining(" + "));
    }

    List<Block> attack(Data entry) {
        String text = Words.join(
                " ",
                "{@atk " + entry.text("attackType") + "}",
                String.join(" ", entry.get("attackEntries").texts()),
                "{@h}" + String.join(" ", entry.get("hitEntries").texts()));
        Stream<Data> others = Stream.concat(entry.get("attackEntries").stream(), entry.get("hitEntries").stream())
                .filter(piece -> !piece.isText());
        return Prose.join(
                prose.said(text, entry), prose.blocks(Data.ofList(others.toList(), entry.position()), Depth.BOXED));
    }

    List<Block> prerequisite(Data entry) {
        return entry.isOn("prerequisite")
                ? prose.said(words.say("prerequisite.line", entry.text("prerequisite")), entry)
                : List.of();
    }
}
