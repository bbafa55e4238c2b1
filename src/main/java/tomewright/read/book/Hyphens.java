package tomewright.read.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a hyphen that only breaks a word at a line's end from one that belongs to it, by the text's own spelling. */
final class Hyphens {
    private static final char SOFT = '\u00ad';
    private static final int LONGEST_WORD = 60;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d-]++");
    private static final Pattern BROKEN = Pattern.compile("([\\p{L}\\d][\\p{L}\\d-]*?)([-\\u00ad–—/])$");
    private static final Pattern REST = Pattern.compile("[>\\s]*+(([\\p{L}\\d]++)\\S*+) *+");

    private static final Set<String> FIRST_PARTS = Set.of(
            "half", "self", "well", "ill", "one", "two", "three", "four", "five", "six", "eight", "nine", "twenty",
            "higher", "lower", "yuan");
    private static final Set<String> LAST_PARTS = Set.of(
            "foot",
            "feet",
            "mile",
            "inch",
            "level",
            "radius",
            "diameter",
            "handed",
            "sized",
            "shaped",
            "based",
            "tall",
            "high",
            "wide",
            "thick",
            "square",
            "pound",
            "hour");

    /** Words that join others without a hyphen. */
    private static final Set<String> AFFIXES = Set.of(
            "under", "over", "with", "some", "any", "every", "other", "there", "where", "what", "when", "through",
            "out", "less", "able", "ever", "self", "like", "man", "ward", "wise", "thing", "for", "her", "the", "can");

    private final Set<String> known = new HashSet<>();

    Hyphens(List<Line> lines) {
        boolean broken = false;
        for (Line line : lines) {
            List<String> words = WORD.matcher(line.words().toLowerCase(Locale.ROOT))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            words.stream().skip(broken ? 1 : 0).forEach(known::add);
            broken = line.words().endsWith("-") || line.words().endsWith(String.valueOf(SOFT));
        }
    }

    /** Moves the rest of each broken word up to its beginning. */
    List<Line> mend(List<Line> lines) {
        List<Line> mended = new ArrayList<>();
        for (Line line : lines) {
            Line above = mended.isEmpty() ? line : mended.get(mended.size() - 1);
            String text = above.text().stripTrailing();
            Matcher start = BROKEN.matcher(text).region(Math.max(0, text.length() - LONGEST_WORD), text.length());
            Matcher rest = REST.matcher(line.text());
            if (mended.isEmpty() || !isBreak(above, line) || !start.find() || !rest.lookingAt()) {
                mended.add(line);
                continue;
            }
            char mark = start.group(2).charAt(0);
            if (mark == '-'
                    && Set.of("and", "or").contains(rest.group(1))
                    && !isKnown(start.group(1) + rest.group(1))) {
                mended.add(line);
                continue;
            }
            boolean kept = mark == '-' ? belongs(start.group(1), rest.group(2)) : mark != SOFT;
            String whole = text.substring(0, text.length() - (kept ? 0 : 1)) + rest.group(1);
            boolean emptied = rest.end() == line.text().length();
            Line first = emptied
                    ? new Line(above.source(), "", above.role(), 0, above.depth(), line.full())
                    : above.filled();
            mended.set(mended.size() - 1, first.with(above.source().decoded(0, whole)));
            if (!emptied) {
                String left =
                        line.text().substring(0, rest.start(1)) + line.text().substring(rest.end());
                mended.add(line.with(line.source().decoded(0, left)));
            }
        }
        return mended;
    }

    private static boolean isBreak(Line above, Line below) {
        return above.is(Line.Role.TEXT)
                && below.is(Line.Role.TEXT)
                && above.text().length() < 10 * LONGEST_WORD;
    }

    private boolean belongs(String before, String after) {
        String first = before.substring(before.lastIndexOf('-') + 1).toLowerCase(Locale.ROOT);
        String last = after.toLowerCase(Locale.ROOT);
        if (first.isEmpty()
                || Character.isDigit(first.charAt(first.length() - 1))
                || Character.isDigit(last.charAt(0))) {
            return true;
        }
        if (isKnown(first + last) || isKnown(before + last)) {
            return false;
        }
        boolean capitals = before.chars().noneMatch(Character::isLowerCase) && before.length() > 1;
        return isKnown(first + "-" + last)
                || (Character.isUpperCase(after.charAt(0)) && !capitals)
                || FIRST_PARTS.contains(first)
                || LAST_PARTS.contains(last)
                || (before.contains("-") && LAST_PARTS.contains(first))
                || (standsAlone(first) && standsAlone(last));
    }

    private boolean standsAlone(String part) {
        return part.length() > 2 && known.contains(part) && !AFFIXES.contains(part);
    }

    private boolean isKnown(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return known.contains(lower) || known.contains(lower + "s") || known.contains(lower.replaceFirst("s$", ""));
    }
}
