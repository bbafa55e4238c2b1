package tomewright.read.foundry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.dice.Dice;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** What each enricher stands for in a line: a link, a roll or its wording. */
record Enrichers(Scope scope) {
    private static final Pattern AWARD = Pattern.compile("(?i)(.+?)(pp|gp|ep|sp|cp|xp)");

    List<Inline> line(Enricher enricher) {
        var links = new Links(scope);
        List<Inline> label = label(enricher);
        String config = enricher.config();
        Position position = enricher.position();
        return switch (enricher.command()) {
            case "@uuid" -> List.of(links.to(Uuid.parse(config), label, position));
            case "@compendium" -> List.of(links.to(Uuid.parse("Compendium." + config), label, position));
            case "@actor", "@item", "@journalentry", "@rolltable", "@scene", "@macro" ->
                List.of(links.to(
                        Uuid.parse(config),
                        label.isEmpty() && scope.find(config).isEmpty() ? Inline.text(config) : label,
                        position));
            case "&reference" -> List.of(links.rule(enricher, label));
            case "/item" -> links.item(enricher, label);
            case "lookup" -> Inline.text(new Lookups(scope).text(enricher, PlainText.ofLine(label)));
            case "" ->
                label.isEmpty()
                        ? roll(config, label)
                        : scope.words().line("titled", List.of(label, roll(config, List.of())));
            case "/r",
                    "/roll",
                    "/gmr",
                    "/gmroll",
                    "/br",
                    "/broll",
                    "/blindroll",
                    "/sr",
                    "/selfroll",
                    "/pr",
                    "/publicroll" -> roll(config, label);
            case "/award" -> Inline.text(award(enricher));
            default -> label.isEmpty() ? wording(enricher) : label;
        };
    }

    /** For those whose label, if they have one, takes the place of all their words. */
    private List<Inline> wording(Enricher enricher) {
        List<Inline> line =
                switch (enricher.command()) {
                    case "/attack" -> new Attacks(scope).attack(enricher);
                    case "/damage", "/heal", "/healing" -> new Attacks(scope).damage(enricher);
                    case "/save", "/concentration" -> Inline.text(new Checks(scope).save(enricher));
                    case "/check", "/skill", "/tool" -> Inline.text(new Checks(scope).check(enricher));
                    case "language" ->
                        Inline.text(Traits.language(enricher.config().replace("language=", ""), scope.words()));
                    default -> List.of();
                };
        if (line.isEmpty()) {
            scope.warn(
                    enricher.position(),
                    "the enricher " + Problem.quote(enricher.command())
                            + " is unknown, or the item has no activity for it; its own words are shown",
                    "Check its spelling, or give it a {label}.");
            return Inline.text(String.join(" ", enricher.values()));
        }
        return line;
    }

    private List<Inline> label(Enricher enricher) {
        var label = new InlineBuilder();
        Enricher.scan(enricher.label(), any -> enricher.position(), label::add, inner -> label.add(line(inner)));
        return label.build();
    }

    private List<Inline> roll(String written, List<Inline> label) {
        Formula formula = Activity.itself(scope.document()).formula(written);
        String text = label.isEmpty() ? formula.worded(scope.words()) : PlainText.ofLine(label);
        return scope.document()
                .reading()
                .notation()
                .parse(formula.text())
                .filter(dice -> dice.count() > 0 && dice.count() <= Dice.LIMIT)
                .map(dice -> List.<Inline>of(new Inline.Roll(dice, text)))
                .orElse(Inline.text(text));
    }

    private String award(Enricher enricher) {
        Words words = scope.words();
        String award = enricher.values().stream()
                .filter(value -> !value.equals("each"))
                .map(value -> {
                    Matcher coins = AWARD.matcher(value);
                    return coins.matches()
                            ? words.say("coin." + coins.group(2).toLowerCase(Locale.ROOT), coins.group(1))
                            : value;
                })
                .collect(Collectors.joining(", "));
        return enricher.says("each") ? words.say("apiece", award) : award;
    }

    /** The activity that an enricher names, or else the item's first that fits. */
    static Optional<Activity> activity(Enricher enricher, Document item, Predicate<Activity> fits) {
        String id = enricher.option("activity");
        return Activity.of(item)
                .filter(activity -> activity.data().text("_id").equals(id))
                .findFirst()
                .or(() -> Activity.of(item).filter(fits).findFirst());
    }
}
