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
        Stream<String> speeds = Stream.of("walk", "burrow", "climb", "fly", "swim")
                .filter(mode -> movement.isOn(mode) || (mode.equals("walk") && movement.has(mode)))
                .map(mode -> speed(movement, mode));
        return Stream.concat(speeds, custom(movement.get("special")).stream()).collect(Collectors.joining(", "));
    }

    /** "fly 60 feet (hover)". The distance may be a formula of the walking speed. */
    private static String speed(Data movement, String mode) {
        int distance = Formula.of(movement.text(mode), path -> Optional.of(movement.text("walk")))
                .integer();
        String unit = Codes.LENGTHS.getOrDefault(movement.text("units"), "feet");
        String speed = Words.join(" ", mode.equals("walk") ? "" : mode, String.valueOf(distance), unit);
        return Words.noted(speed, mode.equals("fly") && movement.isOn("hover") ? "hover" : "");
    }

    static List<String> senses(Data senses, Words words) {
        Stream<String> ranged = Codes.SENSES.stream()
                .filter(senses::isOn)
                .map(name -> sense(name, senses.text(name), senses.text("units"), words));
        return Stream.concat(ranged, custom(senses.get("special")).stream()).toList();
    }

    private static String sense(String name, String range, String units, Words words) {
        return words.say("sense." + name, Labels.length(range, units, words));
    }

    static List<String> languages(Data trait, Words words) {
        List<String> languages = new ArrayList<>();
        codes(trait).forEach(code -> languages.add(language(code, words)));
        languages.addAll(custom(trait.get("custom")));
        trait.at("communication.telepathy").stream()
                .filter(range -> range.isOn("value"))
                .forEach(range -> languages.add(sense("telepathy", range.text("value"), range.text("units"), words)));
        return languages;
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
