package tomewright.read.foundry;

import java.util.Set;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts what else a player chooses: a {@code race}, a {@code background}, a {@code feat} and a {@code facility}. */
final class Options {
    private Options() {}

    static void species(Scope scope, EntryFields fields) {
        var advancement = new Advancement(scope);
        fields.put(
                        "size",
                        advancement
                                .steps("Size")
                                .flatMap(step -> step.at("configuration.sizes").texts().stream())
                                .map(size -> Codes.value(Codes.SIZES, size))
                                .toList())
                .put("speed", Traits.speed(scope.system().get("movement")))
                .put("creature_type", scope.system().at("type.value").texts())
                .put("ability_scores", advancement.abilityScores())
                .prose(Kind.TEXT, scope.content())
                .append(Kind.TEXT, advancement.grants());
    }

    static void background(Scope scope, EntryFields fields) {
        var advancement = new Advancement(scope);
        fields.put(
                        "skills",
                        advancement.granted("skills", "").stream()
                                .map(key -> Codes.value(Codes.SKILLS, Advancement.code(key)))
                                .toList())
                .put("ability_scores", advancement.abilityScores())
                .prose(Kind.TEXT, scope.content())
                .append(Kind.TEXT, advancement.grants());
    }

    /** A feat, or a feature of a class, a species, a background or a monster. */
    static void feature(Scope scope, EntryFields fields) {
        Data system = scope.system();
        Words words = scope.words();
        String type = system.text("type.value");
        String category = system.isOn("type.subtype")
                ? Words.spelled(system.text("type.subtype"))
                : Set.of("", "feat").contains(type) ? "" : words.name("feature", type);
        String requirements = system.text("requirements");
        String level = system.text("prerequisites.level");
        fields.put("category", category)
                .put(
                        "prerequisite",
                        Words.join(
                                ", ",
                                system.isOn("prerequisites.level") && !requirements.contains(level)
                                        ? words.say("level", level)
                                        : "",
                                requirements))
                .flag("repeatable", Set.of("", "feat").contains(type) && system.isOn("prerequisites.repeatable"))
                .prose(Kind.TEXT, scope.content());
    }

    static void facility(Scope scope, EntryFields fields) {
        Data system = scope.system();
        fields.put("category", system.text("type.value"))
                .put("level", system.text("level"))
                .put("space", system.get("size").texts())
                .put("hirelings", system.text("hirelings.max"))
                .put("orders", system.get("order").texts())
                .prose(Kind.TEXT, scope.content());
    }
}
