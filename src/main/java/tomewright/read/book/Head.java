package tomewright.read.book;

import java.util.List;
import tomewright.problem.Excerpt;

/**
 * The top of an entry, which is what it is recognised by.
 *
 * @param start the index of the line with its name
 * @param preface the prose between its name and its caption
 * @param caption the line below the name; empty if there is none
 * @param strays the lines between the caption and the values
 */
record Head(Form form, int start, Line title, List<Line> preface, Excerpt caption, List<Line> strays, StatLines stats) {
    String name() {
        return Titles.name(title.words());
    }
}
