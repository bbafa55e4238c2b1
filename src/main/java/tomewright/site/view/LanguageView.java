package tomewright.site.view;

/**
 * One of the site's languages, as seen from a page.
 *
 * @param name in the language itself
 * @param url of the page in that language, or else of its home page
 * @param href the same for search engines, and whole if the site has a base URL; empty if the language lacks the page
 */
public record LanguageView(String tag, String name, String url, String href, boolean current) {}
