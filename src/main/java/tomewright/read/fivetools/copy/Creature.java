package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.raw.Data;

/** What the rules derive from a 5etools creature. A number is empty where the creature lacks what it comes from. */
record Creature(Data entity) {
    static final List<String> ABILITIES = List.of("str", "dex", "con", "int", "wis", "cha");

    /** From fine to colossal. */
    static final List<String> SIZES = List.of("F", "D", "T", "S", "M", "L", "H", "G", "C");

    private static final Pattern AGED_DRAGON = Pattern.compile("(?i)(?:adult|ancient|young) \\w+ (dragon|dracolich)");

    OptionalDouble modifier(String ability) {
        return ABILITIES.contains(ability)
                ? entity.get(ability).number().stream()
                        .map(score -> Arithmetic.modifier((int) score))
                        .findAny()
                : OptionalDouble.empty();
    }

    OptionalDouble challenge() {
        return Formula.evaluate(entity.at("cr.cr").or(entity.get("cr")).text());
    }

    OptionalDouble proficiency() {
        return challenge().stream().map(Arithmetic::proficiency).findAny();
    }

    /** An ability's modifier and the proficiency bonus, which expertise counts twice. */
    OptionalDouble bonus(String ability, double times) {
        return proficiency().stream()
                .flatMap(bonus -> modifier(ability).stream().map(modifier -> modifier + times * bonus))
                .findAny();
    }

    /** How many times a medium creature's dice its weapons roll. */
    int sizeFactor() {
        String size = entity.get("size").texts().stream().findFirst().orElse("M");
        return Math.max(1, SIZES.indexOf(size) - SIZES.indexOf("M") + 1);
    }

    /** What its own text calls it: "the wolf", or a named creature's first name. */
    String shortName(boolean capital) {
        boolean named = entity.isOn("isNamedCreature");
        String article = named ? "" : capital ? "The " : "the ";
        if (entity.text("shortName").equals("true")) {
            return article + entity.text("name");
        }
        String stem = AGED_DRAGON.matcher(entity.text("name").split(",", -1)[0]).replaceAll("$1");
        String name = entity.isOn("shortName") ? entity.text("shortName") : named ? stem.split(" ", -1)[0] : stem;
        return article + (named ? name : name.toLowerCase(Locale.ROOT));
    }
}
