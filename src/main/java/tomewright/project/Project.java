package tomewright.project;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Predicate;
import tomewright.kind.Kinds;
import tomewright.language.Strings;
import tomewright.problem.Position;
import tomewright.problem.Problems;

/**
 * A project's folder, opened.
 *
 * @param contentPrefix what a source's path in the project has before its path in the content: {@code content/} or nothing
 * @param content every file of the content, by its path there, in path order
 * @param statics the files to copy to the root of the output, by their paths there
 * @param theme the theme's files by their paths in it, the project's own in place of the built-in ones
 */
public record Project(
        Settings settings,
        Kinds kinds,
        Strings strings,
        String contentPrefix,
        SortedMap<String, Resource> content,
        SortedMap<String, Resource> statics,
        SortedMap<String, Resource> theme) {

    /** Opens the project in a folder. No source is taken from a folder that the test finds to be an output. */
    public static Project open(Path folder, Predicate<Path> isOutput, Problems problems) {
        return new ProjectReader(folder, problems).read(isOutput);
    }

    public Project withBaseUrl(String url) {
        return new Project(settings.withBaseUrl(url), kinds, strings, contentPrefix, content, statics, theme);
    }

    /** The paths in the site of the files that the theme publishes as they are. */
    public List<String> themeStatics() {
        return theme.keySet().stream()
                .filter(path -> path.startsWith("static/") && !path.endsWith(".d.ts"))
                .map(path -> path.substring("static/".length()))
                .toList();
    }

    /** The path in the content of the file that something was written in. */
    public String contentPath(Position position) {
        return position.path().startsWith(contentPrefix) ? position.path().substring(contentPrefix.length()) : "";
    }

    /** The site's title, or the language's word for a site without one. */
    public String title() {
        return settings.title().isEmpty() ? strings.get("site.title") : settings.title();
    }
}
