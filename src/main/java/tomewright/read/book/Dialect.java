package tomewright.read.book;

import java.util.List;
import tomewright.model.Block;
import tomewright.problem.Excerpt;

/** How one file is marked up: what its lines are, and what a run of them means as prose. */
sealed interface Dialect permits PlainDialect, MarkdownDialect, RstDialect {
    List<Line> lines();

    List<Block> blocks(List<Line> lines);

    /** The lines of an entry whose name is on the given line, without the marks of the box that it stands in. */
    default List<Line> unboxed(List<Line> lines, Line name) {
        return lines;
    }

    static Excerpt join(List<Line> lines) {
        return Excerpt.join(lines.stream().map(Line::source).toList());
    }
}
