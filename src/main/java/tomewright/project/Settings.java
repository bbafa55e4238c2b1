package tomewright.project;

import java.util.List;
import tomewright.dice.Notation;
import tomewright.model.Source;

/**
 * What {@code site/site.yaml} says. Text that it leaves out is empty.
 *
 * @param baseUrl ends with a slash
 * @param languages the main one first; never empty
 */
public record Settings(
        String title,
        String description,
        String baseUrl,
        String theme,
        String system,
        List<String> languages,
        Notation dice,
        String repository,
        List<Source> sources) {

    static final String DEFAULT_THEME = "default";

    public Settings withBaseUrl(String url) {
        return new Settings(title, description, asFolder(url), theme, system, languages, dice, repository, sources);
    }

    /** Whether text is a whole address on the web, as {@code base_url} must be. */
    public static boolean isWebAddress(String text) {
        return text.matches("(?i)https?://[^\\s/?#\"<>]+[^\\s\"<>]*");
    }

    static String asFolder(String url) {
        return url.isEmpty() || url.endsWith("/") ? url : url + "/";
    }
}
