package tomewright.export.latex;

import java.util.List;
import tomewright.template.Lookup;

/** What the templates see. A string is escaped where it is shown, and a {@link Tex} is not. */
final class Views {
    private Views() {}

    /** What every template sees. The language is a tag such as {@code pt-BR}, and its base is {@code pt}. */
    record Globals(
            String bookTitle, String description, List<String> authors, Tex language, Tex baseLanguage, Lookup t) {}

    /** Support for text that runs from right to left is slow, so the book says whether it has any. */
    record OfBook(Tex chapters, Tex indexes, Tex credits, boolean bidirectional) {}

    /** The labels are the commands that mark the place where references to it lead. */
    record OfChapter(String title, Tex labels, Tex text) {}

    /** A page inside a chapter, whose own pages have level 1. */
    record OfPage(String title, Tex labels, int level, Tex text) {}

    record OfEntry(
            String kind,
            String name,
            Tex labels,
            int level,
            int sublevel,
            boolean embedded,
            String subtitle,
            Tex picture,
            List<Fact> facts,
            Tex text,
            List<Section> sections,
            Tex colophon) {}

    record Fact(String name, String label, Tex value, boolean hasScores, List<Score> scores) {}

    record Score(String label, String score, String modifier) {}

    record Section(String name, String label, Tex text) {}

    /** The index by name, or a kind's by one field. */
    record OfIndex(String title, List<Heading> headings) {}

    /** A letter, or a value of the field. */
    record Heading(String title, Tex labels, List<Group> groups) {}

    record Group(String title, List<Line> lines) {}

    record Line(String name, String note, Tex key) {}
}
