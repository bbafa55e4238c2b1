package tomewright.read.book;

import java.util.List;
import tomewright.model.Names;

/** Where an entry ends, and where the prose about it begins. */
final class Extent {
    private Extent() {}

    /** The index after an entry's last line. It ends with its box, or at a heading that is not below its name. */
    static int end(List<Line> lines, Head head, int limit) {
        Line title = head.title();
        int start = head.stats().end();
        int end = start;
        int depth = title.depth();
        for (; end < limit; end++) {
            Line line = lines.get(end);
            if (Section.of(line).isPresent() && head.form().hasScores()) {
                // A section may go on outside the box, as lair actions do.
                depth = Math.min(depth, line.depth());
            } else if ((line.depth() < depth && !line.isSpace()) || endsAt(line, title) || reopens(lines, end, depth)) {
                break;
            }
        }
        while (end > start
                && (lines.get(end - 1).isSpace() || lines.get(end - 1).is(Line.Role.LABEL))) {
            end--;
        }
        return start + head.form().length(lines.subList(start, end));
    }

    private static boolean endsAt(Line line, Line title) {
        return line.is(Line.Role.HEADING) && (!title.is(Line.Role.HEADING) || line.level() <= title.level());
    }

    /** Another box is the same entry's only if it goes on with a trait or an action. */
    private static boolean reopens(List<Line> lines, int at, int depth) {
        if (lines.get(at).isSpace()) {
            return false;
        }
        for (int above = at - 1; lines.get(above).isSpace(); above--) {
            if (lines.get(above).depth() < depth) {
                return !lines.get(at).text().matches("[> ]*\\*{3}.*");
            }
        }
        return false;
    }

    /** Whether a line without markup stands as a title does: short, and after the end of something. */
    static boolean isPlainTitle(List<Line> lines, int at) {
        Line line = lines.get(at);
        boolean apart = at == 0
                || lines.get(at - 1).isSpace()
                || lines.get(at - 1).words().endsWith(".");
        return line.is(Line.Role.TEXT)
                && apart
                && !line.full()
                && line.text().strip().equals(line.words())
                && line.words().matches("[^.:\\d]+")
                && Titles.isOne(line.words());
    }

    /** Where the prose about an entry begins in the lines before it: at a title that is its name, or else nowhere. */
    static int loreStart(List<Line> before, Head head) {
        int start = before.size();
        for (int at = before.size() - 1; at >= 0; at--) {
            Line line = before.get(at);
            if (isTitleOf(head, before, at)) {
                start = at;
                break;
            } else if (line.is(Line.Role.HEADING) && line.level() < head.title().level()) {
                break;
            }
        }
        while (start > 0
                && (before.get(start - 1).isSpace() || before.get(start - 1).is(Line.Role.LABEL))) {
            start--;
        }
        return start;
    }

    static boolean isTitleOf(Head head, List<Line> lines, int at) {
        return (lines.get(at).is(Line.Role.HEADING) || isPlainTitle(lines, at))
                && Names.key(lines.get(at).words()).equals(Names.key(head.name()));
    }
}
