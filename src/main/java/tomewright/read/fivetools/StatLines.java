package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** The lines at the top of a stat block, in a book's words. Each member has had several shapes over the years. */
final class StatLines {
    private static final List<String> MODES = List.of("walk", "burrow", "climb", "fly", "swim");

    private final Conversion entity;
    private final Words words;

    StatLines(Conversion entity) {
        this.entity = entity;
        this.words = entity.words();
    }

    /** What creatures, objects and vehicles have alike. */
    Conversion convert() {
        entity.from("size", "size", this::size)
                .line("armor_class", "ac", this::armorClass)
                .line("hit_points", "hp", StatLines::hitPoints)
                .line("speed", "speed", this::speed)
                .list("vulnerabilities", "vulnerable", types -> defences(types, "vulnerable"))
                .list("resistances", "resist", types -> defences(types, "resist"))
                .list("immunities", "immune", types -> defences(types, "immune"))
                .list("condition_immunities", "conditionImmune", types -> defences(types, "conditionImmune"));
        for (Stat.Ability ability : Stat.Ability.values()) {
            Data score = entity.data().get(Stat.word(ability));
            if (score.has("special")) {
                entity.fields()
                        .put(Stat.word(ability), new Value.Worded(entity.prose().plain(score.get("special")), null));
            } else {
                entity.fields().put(Stat.word(ability), score);
            }
        }
        return entity;
    }

    private void size(Data codes) {
        String sizes = words.or(codes.texts().stream().map(Codes.SIZE::meaning).toList());
        entity.fields()
                .put(
                        "size",
                        Conversion.choice(entity.plain(
                                Words.join(" ", sizes, entity.data().text("sizeNote")))));
    }

    String alignment(Data codes) {
        if (codes.stream().anyMatch(Data::isObject)) {
            return words.or(codes.stream()
                    .map(one -> one.has("special")
                            ? one.text("special")
                            : Words.noted(
                                    alignment(one.isObject() ? one.get("alignment") : one),
                                    Words.join(
                                            ", ", one.has("chance") ? one.text("chance") + "%" : "", one.text("note"))))
                    .toList());
        }
        List<String> all = codes.texts();
        if (all.size() <= 2) {
            return all.stream().map(Codes.ALIGNMENT::meaning).distinct().collect(Collectors.joining(" "));
        }
        // A longer list is a range: what it leaves out of one axis, or the one value that it has there.
        for (List<String> axis : List.of(List.of("G", "NY", "E"), List.of("L", "NX", "C"))) {
            List<String> present = axis.stream().filter(all::contains).toList();
            if (present.size() == 1) {
                return words.say("alignment.any", Codes.ALIGNMENT.meaning(present.get(0)));
            } else if (present.size() == 2) {
                return words.say("alignment.not", Codes.ALIGNMENT.meaning(axis.get(all.contains(axis.get(0)) ? 2 : 0)));
            }
        }
        return Codes.ALIGNMENT.meaning("A");
    }

    private String armorClass(Data classes) {
        var line = new StringBuilder();
        classes.stream().forEach(one -> {
            String said = one.isObject()
                    ? Words.join(
                            " ",
                            Words.noted(
                                    one.get("special").or(one.get("ac")).text(),
                                    String.join(", ", one.get("from").texts())),
                            one.text("condition"))
                    : one.text();
            line.append(line.isEmpty() ? said : one.isOn("braces") ? " (" + said + ")" : ", " + said);
        });
        return line.toString();
    }

    private static String hitPoints(Data points) {
        return points.has("average")
                ? Words.noted(points.text("average"), points.text("formula"))
                : points.get("special").or(points.get("formula")).or(points).text();
    }

    String speed(Data speeds) {
        if (!speeds.isObject()) {
            return speeds.number().isPresent() ? speeds.text() + " ft." : speeds.text();
        }
        List<String> hidden = speeds.get("hidden").texts();
        List<String> parts = new ArrayList<>();
        MODES.stream()
                .filter(mode -> !hidden.contains(mode))
                .forEach(mode -> Stream.concat(speeds.get(mode).stream(), speeds.get("alternate").get(mode).stream())
                        .filter(speed -> !speed.text().equals("false"))
                        .forEach(speed -> parts.add(movement(mode, speed, speeds))));
        Data choice = speeds.get("choose");
        if (choice.exists()) {
            parts.add(Words.join(
                    " ", words.or(choice.get("from").texts()), choice.text("amount") + " ft.", choice.text("note")));
        }
        return Words.join(" ", String.join(", ", parts), speeds.text("note"));
    }

    /** A speed of {@code true} is as fast as walking. */
    private static String movement(String mode, Data speed, Data all) {
        Data given = speed.text().equals("true") ? all.get("walk") : speed;
        Data number = given.get("number").or(given);
        String condition = speed.text("condition");
        return Words.join(
                " ",
                mode.equals("walk") ? "" : mode,
                number.number().isPresent() ? number.text() + " ft." : number.text(),
                condition.isEmpty() && mode.equals("fly") && all.isOn("canHover") ? "(hover)" : condition);
    }

    /** Types that share a condition are one item: "cold and fire from nonmagical attacks". */
    private Stream<String> defences(Data types, String key) {
        return types.stream()
                .map(type -> type.isObject()
                        ? Words.join(
                                " ",
                                type.text("special"),
                                type.text("preNote"),
                                words.and(defences(type.get(key), key).toList()),
                                type.text("note"))
                        : type.text());
    }

    /** "Dex +5, Con +7", from an object of bonuses. */
    String bonuses(Data bonuses) {
        if (!bonuses.isObject()) {
            return String.join(", ", bonuses.texts());
        }
        return bonuses.members().entrySet().stream()
                .filter(bonus -> bonus.getValue().exists())
                .map(bonus -> switch (bonus.getKey()) {
                    case "special" -> entity.prose().plain(bonus.getValue());
                    case "other" ->
                        bonus.getValue().stream()
                                .map(other -> words.say("one_of", bonuses(other.get("oneOf"))))
                                .collect(Collectors.joining(", "));
                    default ->
                        Words.titleCase(bonus.getKey().replaceFirst("\\|.*", "")) + " "
                                + bonus.getValue().text().replaceFirst("^(?=\\d)", "+");
                })
                .collect(Collectors.joining(", "));
    }
}
