package tomewright.read.book;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;

/**
 * A line of a book.
 *
 * @param source as written, with its markup
 * @param words without it
 * @param level a heading's, from 1
 * @param depth how many frames and quotes are around it
 * @param full whether it ends because the column does, and not because its writer ended it
 */
record Line(Excerpt source, String words, Role role, int level, int depth, boolean full) {
    enum Role {
        BLANK,
        RULE,
        /** A name for references to what follows. */
        LABEL,
        HEADING,
        TEXT,
        /** Part of a directive or a listing, where nothing is looked for. */
        VERBATIM
    }

    private static final Pattern SENTENCE_END = Pattern.compile("[.!?:…][\"”’)]{0,2}$");

    static Line of(Excerpt source, Role role, int depth) {
        boolean worded = role == Role.TEXT || role == Role.VERBATIM;
        return new Line(source, worded ? LineWords.of(source.text()) : "", role, 0, depth, false);
    }

    static Line heading(Excerpt source, String title, int level, int depth) {
        return new Line(source, LineWords.of(title), Role.HEADING, level, depth, false);
    }

    /** The words of some lines, located at the first. */
    static Excerpt wordsOf(List<Line> lines) {
        return Excerpt.madeAt(
                lines.get(0).position(), lines.stream().map(Line::words).collect(Collectors.joining(" ")));
    }

    /** The lines without the space and the rules around them. */
    static List<Line> trim(List<Line> lines) {
        int from = 0;
        int to = lines.size();
        while (from < to && lines.get(from).isSpace()) {
            from++;
        }
        while (from < to && lines.get(to - 1).isSpace()) {
            to--;
        }
        return lines.subList(from, to);
    }

    Line with(Excerpt newSource) {
        return new Line(
                newSource, role == Role.TEXT ? LineWords.of(newSource.text()) : words, role, level, depth, full);
    }

    Line filled() {
        return new Line(source, words, role, level, depth, true);
    }

    /** An empty line at the same place. */
    Line blank() {
        return of(source.slice(0, 0), Role.BLANK, depth);
    }

    String text() {
        return source.text();
    }

    Position position() {
        return source.strip().start();
    }

    boolean is(Role wanted) {
        return role == wanted;
    }

    boolean isSpace() {
        return role == Role.BLANK || role == Role.RULE;
    }

    boolean isWorded() {
        return (role == Role.TEXT || role == Role.HEADING) && !words.isEmpty();
    }

    boolean endsSentence() {
        return SENTENCE_END
                .matcher(words.substring(Math.max(0, words.length() - 3)))
                .find();
    }
}
