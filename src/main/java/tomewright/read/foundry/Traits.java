package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** Speeds, senses, languages, defenses and proficiencies, in a book's words. */
final class Traits {
    private static final Set<String> PHYSICAL = Set.of("bludgeoning", "piercing", "slashing");

    private Traits() {}

    /** Newer versions keep the distances one level down. */
    static Data ranges(Data trait) {
        Map<String, Data> members = trait.members();
        members.putAll(trait.get("ranges").or(trait.get("speeds")).members());
        return Data.ofMembers(members, trait.position());
    }

    static String speed(Data written) {
        Data movement = ranges(written);
        String unit = Codes.LENGTHS.getOrDefault(movement.text("units"), "feet");
        return Stream.concat(
                        Stream.of("walk", "burrow", "climb", "fly", "swim")
                                .filter(mode -> movement.isOn(mode) || (mode.equals("walk") && movement.has(mode)))
                                .map(mode -> Words.noted(
                                        Words.join(
                                                " ",
                                                mode.equals("walk") ? "" : mode,
                                                String.valueOf(Formula.of(
                                                                movement.text(mode),
                                                                path -> Optional.of(movement.text("walk")))
                                                        .integer()),
                                                unit),
                                        mode.equals("fly") && movement.isOn("hover") ? "hover" : "")),
                        custom(movement.get("special")).stream())
                .collect(Collectors.joining(", "));
    }

    static List<String> senses(Data senses, Words words) {
        return Stream.concat(
                        Codes.SENSES.stream()
                                .filter(senses::isOn)
                                .map(sense -> words.say(
                                        "sense." + sense, Labels.length(senses.text(sense), senses.text("units"), words))),
                        custom(senses.get("special")).stream())
                .toList();
    }

    static List<String> languages(Data trait, Words words) {
        Data telepathy = trait.at("communication.telepathy");
        return Stream.of(
                        codes(trait).map(code -> language(code, words)),
                        custom(trait.get("custom")).stream(),
                        telepathy.stream()
                                .filter(range -> range.isOn("value"))
                                .map(range -> words.say(
                                        "sense.telepathy", Labels.length(range.text("value"), range.text("units"), words))))
                .flatMap(names -> names)
                .toList();
    }

    static String language(String code, Words words) {
        return Names.capitalise(words.name("language", code));
    }

    /** Damage types or conditions. The physical types go together if some weapons get past them. */
    static List<String> defenses(Data trait, Words words) {
        List<String> bypasses = trait.get("bypasses").texts();
        Predicate<String> bypassed = type -> !bypasses.isEmpty() && PHYSICAL.contains(type);
        List<String> defenses =
                new ArrayList<>(codes(trait).filter(bypassed.negate()).toList());
        List<String> physical = codes(trait)
                .filter(bypassed)
                .map(type -> words.name("damage_type", type))
                .toList();
        if (!physical.isEmpty()) {
            String materials = words.or(bypasses.stream()
                    .filter(code -> !code.equals("mgc"))
                    .map(code -> words.name("bypass", code))
                    .toList());
            String attacks = !bypasses.contains("mgc") ? "material" : materials.isEmpty() ? "magic" : "both";
            defenses.add(words.say("bypass." + attacks, words.and(physical), materials));
        }
        defenses.addAll(custom(trait.get("custom")));
        return defenses;
    }

    /** The name of a skill, a tool, or a group of weapons or armor. */
    static String proficiency(String code, Words words) {
        return words.find("proficiency." + code).orElseGet(() -> Names.capitalise(Words.spelled(code)));
    }

    private static Stream<String> codes(Data trait) {
        return trait.get("value").texts().stream().filter(code -> !code.equals("custom"));
    }

    /** Foundry parts the items of a free-text field with semicolons. */
    static List<String> custom(Data text) {
        return Arrays.stream(text.text().split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
