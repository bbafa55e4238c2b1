package tomewright.site.view;

import java.util.List;

/** What the template of each type of page sees. */
public final class Pages {
    private Pages() {}

    /** {@code entry}: an entry's own page, where {@code html} is what its kind's template made. */
    public record OfEntry(EntryView entry, String html, List<LinkView> otherSources, List<LinkView> backlinks) {}

    /** {@code embed}: an entry inside other prose. */
    public record OfEmbed(EntryView entry, String html, boolean collapsed) {}

    /** {@code page}: plain prose. Its {@code lang} is the attributes that it needs if it is not in the site's language. */
    public record OfProse(String title, String html, String lang) {}

    /** {@code home}: the home page of a site whose authors wrote none. */
    public record OfHome(String title, List<LinkView> kinds, List<MenuItem> pages) {}

    /**
     * {@code list} and {@code index}: one page of a kind's entries, or of those with one value.
     *
     * @param introduction markup; what authors wrote for the list
     * @param filterUrl for an index, the kind's list filtered to its value
     * @param dataUrl for a list, the JSON that scripts filter it from
     * @param lang the attributes for an introduction that is not in the site's language
     */
    public record OfList(
            String title,
            String count,
            String introduction,
            String html,
            List<LinkGroup> indexes,
            List<LinkView> pages,
            String filterUrl,
            String dataUrl,
            String lang) {}

    /** {@code sources}: every source, with links to its entries of each kind. */
    public record OfSources(String title, List<Item> sources) {
        public record Item(SourceView source, List<LinkView> kinds) {}
    }

    /** A page that has nothing of its own but a title, such as {@code not-found}. */
    public record OfTool(String title) {}
}
