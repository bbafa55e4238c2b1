package tomewright.read.fivetools;

import java.util.Map;
import java.util.stream.Collectors;
import tomewright.fivetools.Codes;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.format.Words;

/** Converts a {@code recipe} and a {@code crochetPattern}. */
final class Crafts {
    private Crafts() {}

    static void convertRecipe(Conversion recipe) {
        recipe.line("category", "type")
                .coded("diet", "diet", Codes.DIET)
                .lines("makes")
                .line("serves", "serves", serves -> Words.join(" ", Amounts.range(serves), serves.text("note")))
                .line("time", "time", Crafts::cookingTime)
                .list("allergens", "allergenGroups")
                .list("tags", "dishTypes")
                .section("notes", "noteCook")
                .text();
        listed(recipe, "ingredients", "");
        listed(recipe, "equipment", "");
        listed(recipe, "instructions", "list-decimal");
    }

    static void convertPattern(Conversion pattern) {
        String note = pattern.data().text("sizeNote");
        pattern.line("category", "patternType")
                .coded("difficulty", "level", Codes.SKILL_LEVEL)
                .lines("designers")
                .line("hooks", "hooks", hooks -> hooks.node().flatten())
                .line("size", "size", size -> Words.join(" ", size.node().flatten(), note))
                .sections(
                        "yarn", "notions", "gauge", "stitches", "abbreviations", "notes", "instructions", "finishing");
    }

    /** Headed groups stay as they are, and the lines of a plain list get their marks. */
    private static void listed(Conversion recipe, String key, String style) {
        recipe.from(key, key, entries -> {
            boolean grouped = entries.stream().anyMatch(entry -> entry.has("entries"));
            Data list = Data.ofMembers(Map.of("items", entries), entries.position())
                    .with("type", "list")
                    .with("style", style);
            recipe.fields().prose(key, recipe.prose().blocks(grouped ? entries : list, Depth.RUN_IN));
        });
    }

    private static String cookingTime(Data times) {
        return times.members().entrySet().stream()
                .map(time -> time.getKey() + " " + minutes(time.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String minutes(Data time) {
        return time.isText() && time.number().isEmpty() ? time.text() : Amounts.range(time) + " min";
    }
}
