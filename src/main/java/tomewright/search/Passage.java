package tomewright.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.model.Source;

/**
 * What one hit stands for: an entry, or one section of a page.
 *
 * @param names the name and then its aliases; a section after a page's first has none
 * @param title the name that a hit shows
 * @param headings titles within it, such as the names of a creature's traits
 * @param facts short phrases for its typed values: "level 3", "wizard"
 * @param filters its values as {@code field=key}
 */
record Passage(
        String kind,
        @Nullable Source source,
        String url,
        String title,
        List<String> names,
        String summary,
        String headings,
        String text,
        List<String> facts,
        List<String> filters) {
    /** The kind of a hit in a page. */
    static final String PAGE = "page";
}
