package tomewright.read.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;

/** The labelled values at the top of an entry, down to where its prose begins. */
final class StatLines {
    /** How many lines may stand between two labelled ones. */
    private static final int REACH = 6;

    /** No entry has more, even with each cell of its table in a line. */
    private static final int MOST_LINES = 200;

    private final List<Line> lines;
    private final Form form;
    private final Map<String, Excerpt> values = new LinkedHashMap<>();
    private final List<Line> scores = new ArrayList<>();
    private final List<Line> unplaced = new ArrayList<>();

    /** The field that the last line gave, if it gave one. */
    private @Nullable String open;

    private boolean inScores;
    private int end;

    StatLines(List<Line> lines, int start, Form form) {
        this.lines = lines;
        this.form = form;
        this.end = start;
        for (int at = start; at < Math.min(lines.size(), start + MOST_LINES); at++) {
            Line line = lines.get(at);
            if (!line.isSpace() && !(line.is(Line.Role.TEXT) && line.words().isEmpty())) {
                if (!take(at)) {
                    break;
                }
                end = at + 1;
            }
        }
    }

    Map<String, Excerpt> values() {
        return values;
    }

    /** The rows of the table of ability scores. */
    List<Line> scores() {
        return scores;
    }

    List<Line> unplaced() {
        return unplaced;
    }

    /** The index of the line after the last. */
    int end() {
        return end;
    }

    private boolean take(int at) {
        Line line = lines.get(at);
        List<Labels.Labelled> labelled = form.labels().in(line);
        String value =
                open == null ? null : values.getOrDefault(open, line.source()).text();
        if (isNew(labelled) && !(isClosed() && isProse(at))) {
            for (Labels.Labelled each : labelled) {
                values.putIfAbsent(each.field(), Excerpt.madeAt(line.position(), each.value()));
                open = each.field();
            }
            inScores = false;
        } else if (!"".equals(value) && (inScores ? Scores.isRow(line.words()) : beginsScores(line))) {
            scores.add(line);
            inScores = true;
            open = null;
        } else if (isBeyond(line) || line.is(Line.Role.HEADING)) {
            return false;
        } else if (open != null && value != null && continues(value, at)) {
            values.computeIfPresent(
                    open, (field, start) -> Excerpt.madeAt(start.start(), (start + " " + line.words()).strip()));
        } else if (!isClosed() && labelFollows(at)) {
            unplaced.add(line);
            open = null;
        } else {
            return false;
        }
        return true;
    }

    /** Whether a line is part of this entry's prose or of the next entry. */
    private boolean isBeyond(Line line) {
        return Section.of(line).isPresent() || form.isCaption(line.words());
    }

    private boolean beginsScores(Line line) {
        return form.hasScores() && scores.isEmpty() && line.isWorded() && Scores.isFirstRow(line.words());
    }

    private boolean isNew(List<Labels.Labelled> labelled) {
        return !labelled.isEmpty() && !values.containsKey(labelled.get(0).field());
    }

    /** Whether the value that a book prints last has been read. */
    private boolean isClosed() {
        return values.containsKey(form.lastField()) && values.keySet().containsAll(form.essentials());
    }

    /** A trait may be named like a label: "Speed Burst. The hare…". */
    private boolean isProse(int at) {
        return RunIn.at(lines, at).isPresent() && lines.get(at).words().matches("[^:\\d]*(?:\\(.*\\))?\\. \\p{Lu}.*");
    }

    private boolean continues(String value, int at) {
        Line above = lines.get(at - 1);
        Line line = lines.get(at);
        if ((!line.isWorded() && !line.is(Line.Role.VERBATIM))
                || line.text().stripLeading().matches("(?:[-*] )?\\*\\*.*")) {
            return false;
        }
        boolean minor =
                !line.words().isEmpty() && !Character.isUpperCase(line.words().charAt(0));
        if (value.isEmpty()) {
            return !isProse(at);
        }
        if (isClosed() && form.lastField().equals(open)) {
            boolean inBrackets = value.lastIndexOf('(') > value.lastIndexOf(')')
                    && line.words().contains(")");
            return !above.isSpace() && (inBrackets || (minor && line.words().matches("[\\p{Ll}\\d(].*")));
        }
        return LineWords.isUnfinished(value)
                || (!above.isSpace()
                        && (minor || (above.full() && labelFollows(at)) || value.matches("(?i).*\\bpassive")));
    }

    private boolean labelFollows(int at) {
        return lines.subList(at + 1, Math.min(lines.size(), at + 1 + 3 * REACH)).stream()
                .filter(Line::isWorded)
                .limit(REACH)
                .takeWhile(line -> !isBeyond(line))
                .anyMatch(line -> isNew(form.labels().in(line)) || beginsScores(line));
    }
}
