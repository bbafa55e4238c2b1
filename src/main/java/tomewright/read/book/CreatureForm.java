package tomewright.read.book;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Kind;
import tomewright.kind.book.Numerals;
import tomewright.kind.book.Phrases;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.problem.Excerpt;

/** A stat block, in the layouts of 2014 and 2024. */
final class CreatureForm implements Form {
    private static final String MIXED_IMMUNITIES = "mixed_immunities";

    private static final Labels LABELS = new Labels(Map.ofEntries(
            Map.entry("armor_class", List.of("Armor Class", "Armour Class", "AC")),
            Map.entry("initiative", List.of("Initiative")),
            Map.entry("hit_points", List.of("Hit Points", "Hitpoints", "HP")),
            Map.entry("speed", List.of("Speed")),
            Map.entry("saves", List.of("Saving Throws", "Saving Throw", "Saves")),
            Map.entry("skills", List.of("Skills", "Skill")),
            Map.entry("tools", List.of("Tools")),
            Map.entry("gear", List.of("Gear")),
            Map.entry(
                    "vulnerabilities",
                    List.of("Damage Vulnerabilities", "Damage Vulnerability", "Vulnerabilities", "Vulnerable")),
            Map.entry("resistances", List.of("Damage Resistances", "Damage Resistance", "Resistances", "Resistant")),
            Map.entry("immunities", List.of("Damage Immunities", "Damage Immunity")),
            Map.entry("condition_immunities", List.of("Condition Immunities", "Condition Immunity")),
            Map.entry(MIXED_IMMUNITIES, List.of("Immunities", "Immune")),
            Map.entry("senses", List.of("Senses")),
            Map.entry("languages", List.of("Languages", "Language")),
            Map.entry("challenge", List.of("Challenge Rating", "Challenge", "CR")),
            Map.entry(
                    "proficiency_bonus",
                    List.of("Proficiency Bonus \\(PB\\)", "Proficiency Bonus", "Proficiency", "PB")),
            Map.entry("environments", List.of("Habitat", "Environments", "Environment"))));

    private static final Pattern CONDITION = Pattern.compile(
            "(?i)(?:blinded|charmed|deafened|exhaust\\w+|frightened|grappled"
                    + "|incapacitated|invisible|paraly[sz]ed|petrified|poisoned|prone|restrained|stunned|unconscious)\\b");
    private static final Pattern INITIATIVE = Pattern.compile("([-+−–]?\\d{1,2}) ?\\((\\d{1,2})\\)");
    private static final int PASSIVE = 10;

    @Override
    public String kind() {
        return "creature";
    }

    @Override
    public Labels labels() {
        return LABELS;
    }

    @Override
    public List<String> essentials() {
        return List.of("armor_class", "hit_points");
    }

    @Override
    public String lastField() {
        return "challenge";
    }

    @Override
    public String loreField() {
        return Kind.TEXT;
    }

    @Override
    public boolean hasScores() {
        return true;
    }

    @Override
    public boolean isCaption(String words) {
        return TypeLine.matches(words);
    }

    /** In plain text a title below the last section begins something else. */
    @Override
    public int length(List<Line> body) {
        int length = body.size();
        for (int at = body.size() - 1; at > 0 && Section.of(body.get(at)).isEmpty(); at--) {
            if (Extent.isPlainTitle(body, at)) {
                length = at;
            }
        }
        return length;
    }

    @Override
    public void fill(Sheet sheet, Head head, List<Line> body) {
        TypeLine.fill(sheet, head.caption());
        scores(sheet, head.stats().scores());
        Map<String, Excerpt> values = head.stats().values();
        values.forEach((field, value) -> {
            switch (field) {
                case MIXED_IMMUNITIES -> immunities(sheet, value);
                case "initiative" -> sheet.put(field, initiative(value.text()), value);
                case "proficiency_bonus" ->
                    sheet.put(field, followsFrom(values.get("challenge"), value) ? "" : value.text(), value);
                default -> sheet.put(field, value.text(), value);
            }
        });
        new NamedBlocks(sheet, head.name()).read(body);
    }

    private static void scores(Sheet sheet, List<Line> rows) {
        if (rows.isEmpty()) {
            return;
        }
        var scores = new Scores(rows);
        Excerpt table = Line.wordsOf(rows);
        if (scores.isComplete()) {
            sheet.put("abilities", scores.abilities(), table);
            sheet.put("saves", scores.saves(), table);
        } else {
            sheet.unplaced(List.of(rows.get(0).with(table)), "Give six ability scores, as in \"STR 10 (+0)\".");
        }
    }

    private static void immunities(Sheet sheet, Excerpt value) {
        Phrases.items(value.text()).stream()
                .collect(Collectors.partitioningBy(
                        item -> CONDITION.matcher(item).lookingAt(), Collectors.joining("; ")))
                .forEach((condition, items) ->
                        sheet.put(condition ? "condition_immunities" : "immunities", items, value));
    }

    /** The score in brackets is left out where it follows from the bonus. */
    private static String initiative(String words) {
        Matcher both = INITIATIVE.matcher(words);
        return both.matches()
                        && Numerals.parseWhole(both.group(1)).orElse(0) + PASSIVE == Integer.parseInt(both.group(2))
                ? both.group(1)
                : words;
    }

    private static boolean followsFrom(@Nullable Excerpt challenge, Excerpt bonus) {
        return challenge != null
                && Numerals.parse(LineWords.withoutBrackets(challenge.text())).stream()
                        .anyMatch(rating -> bonus.text().equals("+" + Arithmetic.proficiency(rating)));
    }
}
