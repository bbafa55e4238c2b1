package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.read.format.Words;

/** The wording of {@code [[/save]]} and {@code [[/check]]}. Without an ability, they read the item's activity. */
record Checks(Scope scope) {
    private static final Set<String> KEYWORDS = Set.of("passive", "long", "short", "hideDC", "request");

    /** "DC 13 Dexterity" */
    String save(Enricher enricher) {
        Words words = scope.words();
        boolean concentration = enricher.command().equals("/concentration");
        List<String> abilities = codes(enricher, "ability", Codes.ABILITIES);
        Optional<Activity> activity =
                abilities.isEmpty() && !concentration ? activity(enricher, "save") : Optional.empty();
        String save = concentration
                ? words.say("check.concentration")
                : words.or(activity.map(each -> each.data().at("save.ability").texts()).orElse(abilities).stream()
                        .map(words::ability)
                        .toList());
        return save.isEmpty() ? "" : finish(save, "check.save", enricher, activity);
    }

    /** "DC 15 Strength (Athletics) or Dexterity (Acrobatics)" */
    String check(Enricher enricher) {
        Words words = scope.words();
        String ability =
                codes(enricher, "ability", Codes.ABILITIES).stream().findFirst().orElse("");
        List<String> subjects = Stream.concat(codes(enricher, "skill", Codes.SKILLS).stream(), tools(enricher))
                .toList();
        Optional<Activity> activity =
                ability.isEmpty() && subjects.isEmpty() ? activity(enricher, "check") : Optional.empty();
        if (activity.isPresent()) {
            ability = activity.get().data().text("check.ability");
            subjects = activity.get().data().at("check.associated").texts();
        }
        Map<String, List<String>> byAbility = new LinkedHashMap<>();
        for (String subject : subjects) {
            byAbility
                    .computeIfAbsent(
                            ability.isEmpty() ? Codes.SKILL_ABILITIES.getOrDefault(subject, "") : ability,
                            none -> new ArrayList<>())
                    .add(Traits.proficiency(subject, words));
        }
        String check = byAbility.isEmpty()
                ? words.ability(ability)
                : words.or(byAbility.entrySet().stream()
                        .map(each -> each.getKey().isEmpty()
                                ? words.or(each.getValue())
                                : Words.noted(words.ability(each.getKey()), words.or(each.getValue())))
                        .toList());
        if (enricher.says("passive")) {
            return words.say(dc(enricher).isEmpty() ? "check.passive" : "check.passive_dc", check, dc(enricher));
        }
        return check.isEmpty() ? "" : finish(check, "check.long", enricher, activity);
    }

    private String finish(String subject, String longForm, Enricher enricher, Optional<Activity> activity) {
        String dc = activity.map(Activity::dc).orElseGet(() -> dc(enricher));
        String text = dc.isEmpty() || enricher.says("hideDC")
                ? subject
                : scope.words().say("check.dc", dc, subject);
        return enricher.says("long") ? scope.words().say(longForm, text) : text;
    }

    /** Nothing if it depends on a character. */
    private String dc(Enricher enricher) {
        String written = enricher.values().stream()
                .filter(value -> value.matches("\\d+"))
                .findFirst()
                .orElse(enricher.option("dc"));
        Formula dc = Activity.itself(scope.document()).formula(written);
        return dc.number().isPresent() ? dc.text() : "";
    }

    private Optional<Activity> activity(Enricher enricher, String type) {
        return Enrichers.activity(
                enricher, scope.document(), each -> each.type().equals(type));
    }

    private static List<String> codes(Enricher enricher, String option, Map<String, String> table) {
        return Stream.concat(enricher.options(option).stream(), enricher.values().stream())
                .flatMap(word -> Codes.code(table, word).stream())
                .toList();
    }

    /** A word that is nothing else names a tool. */
    private static Stream<String> tools(Enricher enricher) {
        return Stream.concat(
                enricher.options("tool").stream(),
                enricher.values().stream()
                        .filter(value -> !KEYWORDS.contains(value) && !value.matches("\\d+"))
                        .filter(value -> Codes.code(Codes.ABILITIES, value)
                                .or(() -> Codes.code(Codes.SKILLS, value))
                                .isEmpty()));
    }
}
