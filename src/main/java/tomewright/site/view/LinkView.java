package tomewright.site.view;

/** A link, with a few words to put beside it, such as a count or a source. */
public record LinkView(String title, String url, String note, boolean current) {
    public LinkView(String title, String url) {
        this(title, url, "", false);
    }
}
