package tomewright.read.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;

/** Searches lines for the tops of entries: first for the values, and from there upwards for the caption and the name. */
final class Heads {
    /** How many lines above the values a caption may begin. */
    private static final int REACH = 4;

    private static final int LONGEST_NAME = 60;

    private final List<Line> lines;
    private final Problems problems;

    /** The lines before this one are taken. */
    private int floor;

    private Heads(List<Line> lines, Problems problems) {
        this.lines = lines;
        this.problems = problems;
    }

    static List<Head> find(List<Line> lines, List<Form> forms, Problems problems) {
        var search = new Heads(lines, problems);
        List<Head> heads = new ArrayList<>();
        for (int at = 0; at < lines.size(); at = Math.max(at + 1, search.floor)) {
            for (Form form : forms) {
                search.at(at, form).ifPresent(heads::add);
            }
        }
        return heads;
    }

    private Optional<Head> at(int at, Form form) {
        List<Labels.Labelled> labelled = form.labels().in(lines.get(at));
        if (labelled.isEmpty()
                || !labelled.get(0).field().equals(form.essentials().get(0))) {
            return Optional.empty();
        }
        int first = firstValue(at, form);
        var stats = new StatLines(lines, first, form);
        if (!stats.values().keySet().containsAll(form.essentials())
                || stats.values().size() + stats.scores().size() < 3) {
            return Optional.empty();
        }
        Optional<Head> head = head(first, form, stats);
        floor = stats.end();
        return head;
    }

    /** Some layouts print other values first, perhaps each below its label. */
    private int firstValue(int at, Form form) {
        int first = at;
        for (int step = 0; step < REACH; step++) {
            int above = above(first);
            if (above >= floor
                    && isLabelled(above, form)
                    && !form.isCaption(lines.get(above).words())) {
                first = above;
            } else if (above(above) >= floor && isBareLabel(above(above), form)) {
                first = above(above);
            }
        }
        return first;
    }

    private boolean isLabelled(int at, Form form) {
        return lines.get(at).is(Line.Role.TEXT)
                && !form.labels().in(lines.get(at)).isEmpty()
                && above(at) >= floor;
    }

    private boolean isBareLabel(int at, Form form) {
        return isLabelled(at, form)
                && form.labels().in(lines.get(at)).get(0).value().isEmpty();
    }

    private Optional<Head> head(int first, Form form, StatLines stats) {
        int caption = IntStream.iterate(above(first), at -> at >= floor, this::above)
                .limit(REACH)
                .filter(at -> form.isCaption(lines.get(at).words()))
                .findFirst()
                .orElse(first);
        int name = name(caption);
        if (name < floor
                || (caption == first && !form.hasScores() && !stats.values().containsKey("level"))) {
            problems.warning(
                    lines.get(first).position(),
                    "this looks like a " + form.kind() + ", but its " + (name < floor ? "name" : "level")
                            + " was not found, so it stays prose",
                    "Begin with the name in a line of its own, and below it a line such as \"Small fey, neutral\""
                            + " or \"2nd-level illusion\".");
            return Optional.empty();
        }
        int below = Math.min(caption + 1, first);
        while (below < first && continuesCaption(caption, below)) {
            below++;
        }
        Excerpt words =
                caption == first ? lines.get(first).source().slice(0, 0) : Line.wordsOf(lines.subList(caption, below));
        return Optional.of(new Head(
                form,
                name,
                lines.get(name),
                lines.subList(name + 1, caption),
                words,
                lines.subList(below, first),
                stats));
    }

    private boolean continuesCaption(int caption, int at) {
        Line line = lines.get(at);
        return line.is(Line.Role.TEXT)
                && line.isWorded()
                && (LineWords.isUnfinished(
                                Line.wordsOf(lines.subList(caption, at)).text())
                        || line.words().matches("[(\\p{Ll}].*")
                        || (lines.get(at - 1).full() && line.words().matches("\\p{L}+")));
    }

    /** The line just above if it looks like a name, or else the nearest heading. */
    private int name(int caption) {
        int above = above(caption);
        if (above < floor) {
            return above;
        }
        Line line = lines.get(above);
        if (line.isWorded() && (line.is(Line.Role.HEADING) || Titles.isOne(line.words()))) {
            return above;
        }
        boolean brief = line.isWorded() && line.words().length() <= LONGEST_NAME && !line.endsSentence();
        return IntStream.iterate(above, at -> at >= floor, this::above)
                .filter(at -> lines.get(at).is(Line.Role.HEADING))
                .limit(1)
                .filter(at ->
                        lines.get(at).isWorded() && Section.of(lines.get(at)).isEmpty())
                .findFirst()
                .orElse(brief ? above : -1);
    }

    /** The index of the nearest line above that shows something; below the floor if there is none. */
    private int above(int at) {
        int above = at - 1;
        while (above >= floor
                && (lines.get(above).isSpace()
                        || (lines.get(above).is(Line.Role.TEXT)
                                && !lines.get(above).isWorded()))) {
            above--;
        }
        return above;
    }
}
