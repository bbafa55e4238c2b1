package tomewright.site.view;

import tomewright.template.Lookup;

/**
 * What every template sees.
 *
 * @param root leads from the page to the root of its language, and ends with a slash
 * @param top the same for the root of the whole site, where copied files are
 * @param t gives the interface string whose key it encloses
 */
public record Globals(About site, String root, String top, Lookup t) {
    public record About(String title, String description, String language, String languageName, String direction) {}
}
