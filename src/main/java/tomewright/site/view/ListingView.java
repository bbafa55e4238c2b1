package tomewright.site.view;

import java.util.List;

/** Tables of entries, one for each group. The {@code level} is that of the groups' headings. */
public record ListingView(String kind, int level, List<Column> columns, List<Group> groups) {
    public record Column(String name, String label) {}

    /** The title is empty if the entries are not grouped. */
    public record Group(String title, List<Row> rows) {}

    /** An entry; {@code source} is its source's slug. */
    public record Row(String name, String url, String source, List<Cell> cells) {}

    /** A cell is {@code bare} if its text, such as "3" or "Yes", means nothing without its label. */
    public record Cell(String name, String label, String text, boolean bare) {}
}
