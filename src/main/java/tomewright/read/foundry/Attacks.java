package tomewright.read.foundry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.dice.Dice;
import tomewright.foundry.Codes;
import tomewright.model.Inline;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** The wording of {@code [[/attack]]} and {@code [[/damage]]}. Without a formula, they read the item's activity. */
record Attacks(Scope scope) {
    private static final Set<String> KEYWORDS =
            Set.of("average", "extended", "oneHanded", "twoHanded", "offhand", "thrown", "ranged", "temp");

    List<Inline> attack(Enricher enricher) {
        Words words = scope.words();
        String written = formula(enricher);
        Optional<Activity> activity = written.isEmpty() || enricher.says("extended")
                ? Enrichers.activity(
                        enricher, scope.document(), each -> each.type().equals("attack"))
                : Optional.empty();
        if (written.isEmpty() && activity.isEmpty()) {
            return List.of();
        }
        Formula bonus = written.isEmpty()
                ? activity.orElseThrow().attackBonus()
                : Activity.itself(scope.document()).formula(written);
        List<Inline> roll = bonus.text().contains("@")
                ? Inline.text(words.say("attack.yours"))
                : bonus.number().isPresent() || bonus.text().isEmpty()
                        ? List.of(new Inline.Roll(Dice.d20(bonus.integer()), Words.signed(bonus.integer())))
                        : Inline.text("+" + bonus.text());
        boolean modern = isModern(enricher);
        List<Inline> toHit = modern ? roll : words.line("attack.to_hit", List.of(roll));
        if (!enricher.says("extended")) {
            return toHit;
        }
        String details = activity.map(each -> new Labels(each, words))
                .map(labels -> Words.join(", ", labels.reach(), modern ? "" : labels.targets()))
                .orElse("");
        // The author's own full stop follows.
        return new InlineBuilder()
                .add(emphasised(activity.map(each -> title(each, modern)).orElse(words.say("attack.roll"))))
                .add(' ')
                .add(toHit)
                .add(details.isEmpty() ? "" : ", " + details.replaceFirst("\\.$", ""))
                .build();
    }

    private String title(Activity attack, boolean modern) {
        String reach = attack.isMelee() && attack.isRanged() ? "both" : attack.isMelee() ? "melee" : "ranged";
        return scope.words()
                .say(
                        "attack." + (modern ? "modern" : attack.isSpell() ? "spell" : "weapon"),
                        scope.words().say("attack." + reach));
    }

    List<Inline> damage(Enricher enricher) {
        Words words = scope.words();
        boolean healing = !enricher.command().equals("/damage");
        List<Activity.Damage> parts = Arrays.stream(enricher.config().split("&", -1))
                .map(enricher::withConfig)
                .filter(part -> !formula(part).isEmpty())
                .map(part ->
                        new Activity.Damage(Activity.itself(scope.document()).formula(formula(part)), types(part)))
                .toList();
        if (parts.isEmpty()) {
            boolean twoHanded =
                    enricher.says("twoHanded") || enricher.option("attackMode").equals("twoHanded");
            parts = Enrichers.activity(
                            enricher,
                            scope.document(),
                            each -> each.type().equals("heal") == healing
                                    && !each.damage(false).isEmpty())
                    .map(activity -> activity.damage(twoHanded))
                    .orElse(List.of());
        }
        boolean extended = enricher.says("extended");
        String text = parts.stream()
                .map(part -> amount(part, enricher))
                .reduce((first, second) -> words.say("damage.plus", first, second))
                .orElse("");
        if (text.isEmpty() || !(extended || enricher.says("long"))) {
            return Inline.text(text);
        }
        String whole = healing ? text : words.say("damage.long", text);
        return extended && !healing
                ? new InlineBuilder()
                        .add(emphasised(words.say("damage.hit")))
                        .add(" " + whole)
                        .build()
                : Inline.text(whole);
    }

    /** "7 (2d6) fire" */
    private String amount(Activity.Damage damage, Enricher enricher) {
        Words words = scope.words();
        String stated = enricher.option("average");
        boolean averaged = enricher.says("average") || (enricher.says("extended") && stated.isEmpty());
        String average = stated.matches("\\d+")
                ? stated
                : damage.formula()
                        .average()
                        .filter(any -> averaged)
                        .map(String::valueOf)
                        .orElse("");
        String formula = damage.formula().worded(words);
        String types = words.or(damage.types().stream()
                .filter(type -> !type.equals("healing") || !enricher.command().equals("/damage"))
                .map(type -> isModern(enricher) ? modernName(type) : words.name("damage_type", type))
                .toList());
        return words.say("damage.typed", average.isEmpty() ? formula : Words.noted(average, formula), types)
                .strip();
    }

    private String modernName(String type) {
        return type.equals("healing")
                ? scope.words().strings().get("field.hit_points")
                : Words.titleCase(scope.words().name("damage_type", type));
    }

    private static List<String> types(Enricher enricher) {
        return Stream.concat(
                        enricher.options("type").stream(),
                        enricher.values().stream().filter(value -> value.equals("temp") || isDamageType(value)))
                .map(type -> type.equals("temp") ? "temphp" : Codes.key(type))
                .toList();
    }

    private static String formula(Enricher enricher) {
        Stream<String> loose =
                enricher.values().stream().filter(value -> !KEYWORDS.contains(value) && !isDamageType(value));
        return Stream.concat(Stream.of(enricher.option("formula")), loose)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private boolean isModern(Enricher enricher) {
        return enricher.option("rules").isEmpty()
                ? scope.document().isModern()
                : enricher.option("rules").equals("2024");
    }

    private static Inline emphasised(String words) {
        return new Inline.Styled(Inline.Style.EMPHASIS, Inline.text(words));
    }

    /** The system counts healing among them. */
    private static boolean isDamageType(String word) {
        String key = Codes.key(word);
        return Codes.DAMAGE_TYPES.contains(key) || key.equals("healing") || key.equals("temphp");
    }
}
