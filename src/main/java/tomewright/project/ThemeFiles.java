package tomewright.project;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/** A theme is layers of files: the default theme, the built-in one of its name, and the project's folder of that name. */
public final class ThemeFiles {
    /** The path that the project's {@code site/style.css} has in the theme, which sorts after any other sheet's. */
    public static final String OWN_STYLES = "styles/" + Character.MAX_VALUE + ".css";

    private static final List<String> BUILT_IN = List.of(Settings.DEFAULT_THEME, "plain");

    private ThemeFiles() {}

    /** The themes that there are, with the default first, given the paths in the project's folder of themes. */
    static List<String> names(Collection<String> ownFiles) {
        Stream<String> own =
                ownFiles.stream().filter(path -> path.contains("/")).map(path -> path.substring(0, path.indexOf('/')));
        return Stream.concat(BUILT_IN.stream(), own).distinct().toList();
    }

    static SortedMap<String, Resource> builtIn(String name) {
        SortedMap<String, Resource> files = Bundle.list("themes/" + Settings.DEFAULT_THEME);
        if (BUILT_IN.indexOf(name) > 0) {
            files.putAll(Bundle.list("themes/" + name));
        }
        return files;
    }
}
