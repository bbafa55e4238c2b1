package tomewright.site.view;

import com.samskivert.mustache.Mustache;

/**
 * What every template sees.
 *
 * @param root leads from the page to the root of the site, and ends with a slash
 * @param t gives the interface string whose key it encloses
 */
public record Globals(About site, String root, Mustache.Lambda t) {
    public record About(String title, String description, String language) {}
}
