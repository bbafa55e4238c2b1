package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.RunIns;

/** Species, backgrounds and feats: each a description with named parts. */
final class Origins {
    private static final Pattern SIZE = Pattern.compile("\\b(?:Tiny|Small|Medium|Large|Huge|Gargantuan)\\b");
    private static final Pattern SPEED = Pattern.compile("(?:^|speed (?:is|of) )(\\d{1,3} feet)");
    private static final Pattern BETWEEN_SKILLS = Pattern.compile(",? and |, ");
    private static final Pattern SKILL = Pattern.compile("\\p{Lu}\\p{L}+(?:(?: of)? \\p{Lu}\\p{L}+)?");

    /** The order in which a book gives a background's benefits. Types that are not here come after these. */
    private static final List<String> BENEFITS = List.of(
            "ability_score", "feat", "skill_proficiency", "tool_proficiency", "language", "equipment", "feature");

    private Origins() {}

    static void species(Conversion species) {
        Row row = species.row();
        List<Row> traits = species.rows().parts(Model.SPECIES_TRAIT, row, "order");
        species.reference("species", row.get("subspecies_of").or(row.get("subrace_of")));
        species.fields()
                .put(
                        "size",
                        stated(traits, "size", SIZE)
                                .map(MatchResult::group)
                                .distinct()
                                .toList())
                .put(
                        "speed",
                        stated(traits, "speed", SPEED)
                                .map(speed -> speed.group(1))
                                .findFirst()
                                .orElse(""))
                .putAll("traits", species.blocks(traits));
        species.describe();
    }

    private static Stream<MatchResult> stated(List<Row> traits, String type, Pattern fact) {
        return traits.stream()
                .filter(trait -> trait.text("type").equalsIgnoreCase(type)
                        || trait.text("name").equalsIgnoreCase(type))
                .flatMap(trait -> fact.matcher(trait.text("desc")).results());
    }

    static void background(Conversion background) {
        List<Row> features = new ArrayList<>(background.rows().parts(Model.BACKGROUND_BENEFIT, background.row()));
        features.sort(Comparator.comparingInt(
                benefit -> Math.floorMod(BENEFITS.indexOf(benefit.text("type")), BENEFITS.size() + 1)));
        features.stream()
                .filter(benefit -> !skills(benefit).isEmpty())
                .findFirst()
                .ifPresent(benefit -> {
                    background.fields().put("skills", skills(benefit));
                    features.remove(benefit);
                });
        background.fields().putAll("features", background.blocks(features));
        background.describe();
    }

    /** The skills that a benefit gives, if it only names them and leaves no choice. */
    private static List<String> skills(Row benefit) {
        List<String> skills = BETWEEN_SKILLS
                .splitAsStream(benefit.text("desc").replaceFirst("\\.$", ""))
                .toList();
        return benefit.text("type").equals("skill_proficiency")
                        && skills.stream().allMatch(SKILL.asMatchPredicate())
                ? skills
                : List.of();
    }

    static void feat(Conversion feat) {
        Row row = feat.row();
        feat.choice("category", row.text("type").replace('_', ' '));
        feat.fields().put("prerequisite", row.plain("prerequisite"));
        feat.describe();
        List<List<Block>> benefits = feat.rows().parts(Model.FEAT_BENEFIT, row).stream()
                .map(benefit -> benefit.says("name")
                        ? RunIns.titled(
                                Inline.text(benefit.text("name").replaceFirst("[.:]?$", ".")), feat.prose(benefit))
                        : feat.prose(benefit))
                .filter(benefit -> !benefit.isEmpty())
                .toList();
        feat.append(benefits.size() == 1 ? benefits.get(0) : Conversion.bullets(benefits));
    }
}
