package tomewright.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param maptool the author's own files for the MapTool add-on, by their paths in {@code site/maptool/}
 * @param theme the theme's files by their paths in it, the project's own in place of the built-in ones
 * @param definitions the files that the settings, kinds and strings came from
 */
public record Project(
        Settings settings,
        Kinds kinds,
        Languages languages,
        String contentPrefix,
        SortedMap<String, Resource> content,
        SortedMap<String, Resource> statics,
        SortedMap<String, Resource> maptool,
        SortedMap<String, Resource> theme,
        List<Resource> definitions) {

    /** Opens the project in a folder. No source is taken from a folder that the test finds to be an output. */
    public static Project open(Path folder, Predicate<Path> isOutput, Problems problems) {
        return new ProjectReader(folder, problems).read(isOutput);
    }

    /** The project in a folder that has {@code content/} or {@code site/}; for any other, one that is yet to be made there. */
    public static Project openOrBlank(Path folder, Predicate<Path> isOutput, Problems problems) {
        Project project = isIn(folder) ? open(folder, isOutput, problems) : ProjectReader.blank();
        return project.content.isEmpty() && project.contentPrefix.isEmpty()
                ? project.withContent("content/", project.content)
                : project;
    }

    /** Whether a folder has {@code content/} or {@code site/}. */
    public static boolean isIn(Path folder) {
        return Stream.of("content", "site").anyMatch(name -> Files.isDirectory(folder.resolve(name)));
    }

    /** Whether a folder is plainly its own content: it has a home page, or a folder named like a kind. */
    public static boolean isContent(Path folder) {
        return Stream.of("index.md", "index.rst").map(folder::resolve).anyMatch(Files::isRegularFile)
                || ProjectReader.blank().kinds().all().stream()
                        .anyMatch(kind -> Files.isDirectory(folder.resolve(kind.address())));
    }

    /** The built-in English, which is what typed values are read in. */
    public static Strings english() {
        return ProjectReader.blank().strings();
    }

    /** The strings of the language that the project is seen in. */
    public Strings strings() {
        return languages.current();
    }

    /** The project as one of its languages sees it. */
    public Project in(String language) {
        return new Project(
                settings, kinds, languages.in(language), contentPrefix, content, statics, maptool, theme, definitions);
    }

    public Project withBaseUrl(String url) {
        return new Project(
                settings.withBaseUrl(url),
                kinds,
                languages,
                contentPrefix,
                content,
                statics,
                maptool,
                theme,
                definitions);
    }

    /** The project with one file of its content added or replaced. */
    public Project with(Resource file) {
        SortedMap<String, Resource> changed = new TreeMap<>(content);
        changed.put(file.path().substring(contentPrefix.length()), file);
        return withContent(contentPrefix, changed);
    }

    /**
     * The project with the state of some files brought up to date, if each is a plain file that it has already or else
     * one that it passes over. Any other change needs the project opened again.
     */
    public Optional<Project> withChanged(Path root, Set<Path> touched) {
        SortedMap<String, Resource> changed = new TreeMap<>(content);
        for (Path file : touched) {
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            String inContent = path.startsWith(contentPrefix) ? path.substring(contentPrefix.length()) : "";
            if (!inContent.isEmpty() && Folders.isLitter(file)) {
                continue;
            }
            Optional<Resource> now = content.get(inContent) instanceof Resource.OnDisk known
                            && known.file().equals(file)
                    ? known.now()
                    : Optional.empty();
            if (now.isEmpty()) {
                return Optional.empty();
            }
            changed.put(inContent, now.get());
        }
        return Optional.of(withContent(contentPrefix, changed));
    }

    Project withContent(String prefix, SortedMap<String, Resource> changed) {
        return new Project(settings, kinds, languages, prefix, changed, statics, maptool, theme, definitions);
    }

    /** Every file that the site depends on. */
    public Stream<Resource> files() {
        return Stream.of(definitions, content.values(), statics.values(), theme.values())
                .flatMap(Collection::stream);
    }

    public boolean hasSameFiles(Project other) {
        return files().toList().equals(other.files().toList());
    }

    /** The files that the theme publishes as they are, by their paths in the site. */
    public Map<String, Resource> themeStatics() {
        return theme.entrySet().stream()
                .filter(file ->
                        file.getKey().startsWith("static/") && !file.getKey().endsWith(".d.ts"))
                .collect(Collectors.toMap(file -> file.getKey().substring("static/".length()), Map.Entry::getValue));
    }

    /** The path in the content of the file that something was written in. */
    public String contentPath(Position position) {
        return position.path().startsWith(contentPrefix) ? position.path().substring(contentPrefix.length()) : "";
    }

    /** The site's title, or the language's word for a site without one. */
    public String title() {
        String title = translated("site.title", settings.title());
        return title.isEmpty()
                ? strings().find("site.title").orElseGet(() -> strings().get("site.untitled"))
                : title;
    }

    public String description() {
        return translated("site.description", settings.description());
    }

    /** The settings are in the main language, and another has their words among its strings. */
    private String translated(String key, String setting) {
        return languages.isMain() ? setting : strings().find(key).orElse(setting);
    }
}
