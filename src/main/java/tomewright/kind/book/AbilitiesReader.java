package tomewright.kind.book;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Stat;
import tomewright.model.Stat.Ability;
import tomewright.model.Value;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Ability scores by name, as {@code STR 10 (+0), DEX 14 (+2)}, or as six numbers in the usual order. */
public final class AbilitiesReader {
    private static final Pattern SCORE =
            Pattern.compile("(?:(\\p{L}+):? ?)?([-−]?\\d{1,3})(?:\\.0)?(?: ?\\( ?[-+−–]? ?\\d+ ?\\))?[,;/|]? ?");
    private static final List<String> PARTS = List.of("score", "modifier");
    private static final List<String> NAMES =
            Arrays.stream(Ability.values()).map(Stat::word).toList();

    private AbilitiesReader() {}

    public static Value read(Node node) {
        SortedMap<Ability, Stat.Score> scores = new TreeMap<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.filled().forEach(member -> scores.put(ability(member), score(member.value())));
        } else if (!readLine(node.flatten(), scores)) {
            return new Value.Worded(node.flatten(), null);
        }
        return new Stat.Abilities(Collections.unmodifiableSortedMap(scores));
    }

    private static Ability ability(Node.Member member) {
        return Ability.named(member.id())
                .orElseThrow(() -> new Rejection(
                        member.position(),
                        Problem.quote(member.key()) + " is not an ability",
                        Suggestions.remedy(member.id(), NAMES)));
    }

    private static Stat.Score score(Node node) {
        if (node instanceof Node.Mapping parts
                && !parts.filled().stream().map(Node.Member::id).allMatch(PARTS::contains)) {
            throw new Rejection(
                    node.position(),
                    "an ability has only a score and its modifier, not " + Problem.quote(node.flatten()),
                    "Write the score, such as 14. A bonus to saving throws goes under \"saves\".");
        }
        String text = node instanceof Node.Mapping parts ? parts.text("score").orElse("") : node.flatten();
        Matcher score = SCORE.matcher(text);
        if (!score.matches() || score.group(1) != null) {
            throw new Rejection(
                    node.position(),
                    "an ability score must be a whole number, not " + Problem.quote(node.flatten()),
                    "Write the score, such as 14; the modifier is worked out.");
        }
        return score(score);
    }

    private static boolean readLine(String text, Map<Ability, Stat.Score> scores) {
        Matcher score = SCORE.matcher(text);
        boolean unnamed = false;
        for (int at = 0; at < text.length(); at = score.end()) {
            if (!score.region(at, text.length()).lookingAt() || scores.size() == NAMES.size()) {
                return false;
            }
            unnamed |= score.group(1) == null;
            Optional<Ability> ability = Ability.named(requireNonNullElse(score.group(1), NAMES.get(scores.size())));
            if (ability.isEmpty() || scores.put(ability.get(), score(score)) != null) {
                return false;
            }
        }
        return !unnamed || scores.size() == NAMES.size();
    }

    private static Stat.Score score(Matcher match) {
        int score = Integer.parseInt(match.group(2).replace('−', '-'));
        return new Stat.Score(score, Arithmetic.modifier(score));
    }
}
