package tomewright.read.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The table of ability scores, however its cells fell into lines: only their order counts. */
final class Scores {
    private static final List<String> ABILITIES = List.of("str", "dex", "con", "int", "wis", "cha");
    private static final String NAME =
            "s ?tr(?:ength)?|d ?ex(?:terity)?|c ?on(?:stitution)?|i ?nt(?:elligence)?|w ?is(?:dom)?|c ?ha(?:risma)?";

    /** The groups are an ability, a modifier and a score. */
    private static final Pattern CELL =
            Pattern.compile("(?i)(" + NAME + ")|(\\( ?[-+−–—]? ?\\d{1,2} ?\\)|[-+−–—] ?\\d{1,2})"
                    + "|(\\d{1,3})|mod(?:ifier)?|save|score|ability|stat|[-:,;/ ]");

    private record Score(String value, List<Integer> bonuses) {}

    private final List<String> abilities = new ArrayList<>();
    private final List<Score> scores = new ArrayList<>();

    /** Whether the words are nothing but cells of such a table. */
    static boolean isRow(String words) {
        Matcher cell = CELL.matcher(words);
        int at = 0;
        while (at < words.length() && cell.region(at, words.length()).lookingAt()) {
            at = cell.end();
        }
        return at == words.length();
    }

    /** A number alone may be the end of another value, so it begins no table. */
    static boolean isFirstRow(String words) {
        return isRow(words) && (!LineWords.letters(words).isEmpty() || words.split(" ", -1).length >= ABILITIES.size());
    }

    Scores(List<Line> rows) {
        CELL.matcher(Line.wordsOf(rows).text()).results().forEach(cell -> {
            if (cell.group(1) != null) {
                abilities.add(LineWords.letters(cell.group(1)).substring(0, 3));
            } else if (cell.group(3) != null) {
                scores.add(new Score(cell.group(3), new ArrayList<>()));
            } else if (cell.group(2) != null && !scores.isEmpty()) {
                String bonus = cell.group(2).replaceAll("[() ]", "").replaceAll("[−–—]", "-");
                scores.get(scores.size() - 1).bonuses().add(Integer.parseInt(bonus));
            }
        });
        if (abilities.isEmpty()) {
            abilities.addAll(ABILITIES);
        }
        if (scores.size() > ABILITIES.size()) {
            // A page's number has fallen among them.
            scores.removeIf(score -> score.bonuses().isEmpty());
        }
        if (isComplete()) {
            shareOutRows();
        }
    }

    /** Where modifiers and saves have rows of their own, they all came after the last score. */
    private void shareOutRows() {
        List<Integer> last = scores.get(scores.size() - 1).bonuses();
        if (last.size() >= scores.size()) {
            List<Integer> all = List.copyOf(last);
            last.clear();
            for (int i = 0; i < all.size(); i++) {
                scores.get(i % scores.size()).bonuses().add(all.get(i));
            }
        }
    }

    boolean isComplete() {
        return scores.size() == ABILITIES.size()
                && abilities.size() == scores.size()
                && abilities.containsAll(ABILITIES);
    }

    String abilities() {
        return ABILITIES.stream().map(ability -> of(ability).value()).collect(Collectors.joining(" "));
    }

    /** The saves that are not just the modifier. */
    String saves() {
        return ABILITIES.stream()
                .filter(ability ->
                        of(ability).bonuses().stream().limit(2).distinct().count() == 2)
                .map(ability -> String.format(
                        Locale.ROOT, "%s %+d", ability, of(ability).bonuses().get(1)))
                .collect(Collectors.joining(", "));
    }

    private Score of(String ability) {
        return scores.get(abilities.indexOf(ability));
    }
}
