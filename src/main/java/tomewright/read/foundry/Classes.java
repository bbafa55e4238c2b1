package tomewright.read.foundry;

import java.util.List;
import java.util.Set;
import tomewright.kind.Kind;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code class} and a {@code subclass}. */
final class Classes {
    private static final String FIRST_CLASS = "primary";

    private Classes() {}

    static void convert(Scope scope, EntryFields fields) {
        Data system = scope.system();
        var advancement = new Advancement(scope);
        String progression = system.at("spellcasting.progression")
                .or(system.get("spellcasting"))
                .text();
        if (!Set.of("", "none").contains(progression)) {
            // Under the 2024 rules a half caster has slots from the first level.
            fields.put(
                            "spellcasting",
                            progression.equals("half") && scope.document().isModern() ? "artificer" : progression)
                    .put("spellcasting_ability", system.text("spellcasting.ability"));
        }
        fields.putAll("columns", advancement.columns(fields))
                .putAll("features", advancement.features(fields))
                .prose(Kind.TEXT, scope.content());
        if (scope.document().type().equals("subclass")) {
            String identifier = system.text("classIdentifier");
            fields.put(
                    "class",
                    scope.packs().classCalled(identifier).map(Document::name).orElse(Names.titleOfFile(identifier)));
        } else {
            training(scope, advancement, fields);
        }
    }

    private static void training(Scope scope, Advancement advancement, EntryFields fields) {
        Data system = scope.system();
        Words words = scope.words();
        List<String> primary = system.at("primaryAbility.value").texts().stream()
                .map(words::ability)
                .toList();
        List<String> saves = advancement.granted("saves", FIRST_CLASS).stream()
                .map(Advancement::code)
                .toList();
        fields.put(
                        "hit_dice",
                        system.at("hd.denomination").or(system.get("hitDice")).text())
                .put("primary_ability", system.isOn("primaryAbility.all") ? words.and(primary) : words.or(primary))
                .put("saving_throws", saves.isEmpty() ? system.get("saves").texts() : saves)
                .put("armor", advancement.proficiencies("armor", FIRST_CLASS))
                .put("weapons", advancement.proficiencies("weapon", FIRST_CLASS))
                .put("tools", advancement.proficiencies("tool", FIRST_CLASS))
                .put("skills", advancement.proficiencies("skills", FIRST_CLASS))
                .prose("equipment", new StartingEquipment(scope).blocks())
                .put(
                        "subclass_title",
                        advancement
                                .steps("Subclass")
                                .map(step ->
                                        step.get("title").or(step.get("name")).text())
                                .findFirst()
                                .orElse(""));
    }
}
