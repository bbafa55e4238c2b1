package tomewright.read.foundry;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import tomewright.model.Names;
import tomewright.read.format.Words;

/** {@code [[lookup @path]]}: a value of the actor, the item or one of its activities. */
record Lookups(Scope scope) {
    private static final int MOST_PARTS = 20;

    /** Remarks, which may well be empty. */
    private static final Pattern OPTIONAL = Pattern.compile(".*\\.(?:special|condition|chatFlavor)");

    /** Numbers that take an owner, and whose paths make no words. */
    private static final Pattern OWNERS =
            Pattern.compile("(?:scale|skills)\\..*|abilities\\.\\w+\\.(?:dc|attack)|attributes\\.spell\\.\\w+");

    static String varies(Words words) {
        return words.say("variable.unknown");
    }

    String text(Enricher enricher, String fallback) {
        String path = enricher.values().stream()
                .filter(value -> value.startsWith("@"))
                .findFirst()
                .orElse(enricher.option("path"))
                .replace("@", "");
        Optional<Activity> named = Enrichers.activity(enricher, scope.document(), any -> false);
        String text = path.split("\\.", -1).length > MOST_PARTS
                ? ""
                : value(path, named.orElseGet(() -> Activity.itself(scope.document())), named.isPresent());
        if (text.isEmpty() && (!fallback.isEmpty() || !OPTIONAL.matcher(path).matches())) {
            text = !fallback.isEmpty()
                    ? fallback
                    : OWNERS.matcher(path).matches() ? varies(scope.words()) : Formula.wordsFor(path, scope.words());
        }
        Predicate<String> styled =
                style -> enricher.says(style) || enricher.option("style").equals(style);
        if (styled.test("lowercase")) {
            return text.toLowerCase(Locale.ROOT);
        }
        return styled.test("uppercase")
                ? text.toUpperCase(Locale.ROOT)
                : styled.test("capitalize") ? Names.capitalise(text) : text;
    }

    private String value(String path, Activity activity, boolean ofActivity) {
        Words words = scope.words();
        var labels = new Labels(activity, words);
        Optional<Sheet> sheet = Sheet.of(scope.document());
        return switch (path.replaceFirst("^item\\.(?=labels|target|range|duration)", "")) {
            case "name" -> ofActivity ? activity.data().text("name") : ownerName(sheet);
            case "item.name" -> scope.document().name();
            case "save.dc.value", "check.dc.value" -> activity.dc();
            case "labels.toHit", "labels.modifier" ->
                sheet.map(any -> Words.signed(activity.attackBonus().integer())).orElse("");
            case "labels.description.affects",
                    "labels.target",
                    "target.affects.labels.statblock",
                    "target.affects.labels.description",
                    "target.affects.labels.sheet" -> labels.targets();
            case "labels.description.template",
                    "target.template.labels.statblock",
                    "target.template.labels.description",
                    "target.template.label" -> labels.area();
            case "labels.range", "labels.description.range", "range.labels.range", "range.labels.description" ->
                labels.range();
            case "labels.duration", "labels.concentrationDuration", "labels.description.duration" ->
                labels.time("duration");
            case "target.affects.type" -> Words.spelled(activity.part("target").text("affects.type"));
            case "labels.activation" -> labels.time("activation");
            case "resources.legact.label" -> Features.legendaryRules(scope);
            case "attributes.spell.abilityLabel" ->
                sheet.map(own -> words.ability(own.spellcastingAbility())).orElse("");
            case "details.type.config.label", "details.type.label" ->
                sheet.map(own -> own.actor().system().text("details.type.value"))
                        .orElse("");
            default -> stored(path, activity, ofActivity);
        };
    }

    /** A feature that no actor has is about nobody yet. */
    private String ownerName(Optional<Sheet> sheet) {
        Document document = scope.document();
        return sheet.map(own -> own.actor().name()).orElse(document.type().equals("feat") ? "" : document.name());
    }

    /** Many stored values are formulas, such as the size of an area. */
    private String stored(String path, Activity activity, boolean ofActivity) {
        String[] parts = path.split("\\.", 2);
        String text = ofActivity && parts.length > 1
                ? activity.part(parts[0]).text(parts[1])
                : activity.variable(path).orElse("");
        if (text.isEmpty() && path.endsWith(".formula")) {
            text = activity.damage(false).stream()
                    .map(damage -> damage.formula().text())
                    .findFirst()
                    .orElse("");
        } else if (text.isEmpty() && parts.length > 1) {
            text = scope.system().text(path);
        }
        return text.contains("@") ? activity.formula(text).worded(scope.words()) : text;
    }
}
