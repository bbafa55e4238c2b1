package tomewright.read.open5e;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** Rules, their sets, and the small models that describe something. Each is a rule with a category. */
final class Rules {
    private Rules() {}

    static String category(Row row, Rows rows) {
        var phrases = new Phrases(row.reading().strings());
        if (row.model() == Model.RULE) {
            return rows.name(Model.RULE_SET, row.text("ruleset"));
        }
        return phrases.say("category."
                + (isMastery(row) ? "mastery" : row.model().subject().id()));
    }

    static boolean isMastery(Row row) {
        return row.model() == Model.WEAPON_PROPERTY && row.text("type").equalsIgnoreCase("mastery");
    }

    static void convert(Conversion rule) {
        Row subject = rule.rows().subject(rule.row());
        rule.fields().put("category", category(rule.row(), rule.rows()));
        rule.append(facts(rule, subject));
        rule.describe();
        rule.append(
                switch (subject.model()) {
                    case RULE_SET -> rules(rule);
                    case ITEM_SET -> members(rule, subject.get("items"), Model.ITEM, Model.MAGIC_ITEM);
                    case CREATURE_SET -> members(rule, subject.get("creatures"), Model.CREATURE);
                    default -> List.of();
                });
    }

    /** What the row has besides its description, as sentences in one paragraph. */
    private static List<Block> facts(Conversion rule, Row row) {
        Phrases phrases = rule.phrases();
        Rows rows = rule.rows();
        String facts =
                switch (row.model()) {
                    case ABILITY -> phrases.say("fact.sentence", Names.capitalise(row.text("short_desc")));
                    case SKILL -> phrases.say("fact.ability", rows.name(Model.ABILITY, row.text("ability")));
                    case SERVICE ->
                        phrases.price(row.get("cost")).isEmpty()
                                ? ""
                                : phrases.say(
                                        "fact.cost", Phrases.noted(phrases.price(row.get("cost")), row.text("detail")));
                    case SIZE ->
                        Words.join(
                                " ",
                                phrases.say("fact.space", row.amount("space_diameter")),
                                phrases.say("fact.hit_die", row.text("suggested_hit_dice")));
                    case LANGUAGE ->
                        Words.join(
                                " ",
                                phrases.sayIf(row.isOn("is_exotic"), "fact.exotic"),
                                phrases.sayIf(row.isOn("is_secret"), "fact.secret"),
                                phrases.say("fact.script", rows.name(Model.LANGUAGE, row.text("script_language"))));
                    case ENVIRONMENT ->
                        Stream.of("aquatic", "interior", "planar")
                                .filter(row::isOn)
                                .map(flag -> phrases.say("fact." + flag))
                                .collect(Collectors.joining(" "));
                    default -> "";
                };
        return facts.isEmpty()
                ? List.of()
                : List.of(new Block.Paragraph(List.of(new Inline.Styled(Inline.Style.EMPHASIS, Inline.text(facts)))));
    }

    /** A set reads as a chapter: it shows its rules in their order. */
    private static List<Block> rules(Conversion set) {
        return set.rows().parts(Model.RULE, set.row(), "index").stream()
                .filter(rule -> !set.rows().name(rule).isEmpty())
                .<Block>map(rule -> new Block.Embed(set.library().target(rule, set.row()), false))
                .toList();
    }

    /** Each key is sought in the models in turn. */
    private static List<Block> members(Conversion set, Data keys, Model... models) {
        return Conversion.bullets(keys.texts().stream()
                .map(key -> set.link(
                        Arrays.stream(models)
                                .filter(model -> set.rows().find(model, key).isPresent())
                                .findFirst()
                                .orElse(models[0]),
                        key))
                .map(link -> List.<Block>of(new Block.Paragraph(link)))
                .toList());
    }
}
