package tomewright.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import tomewright.kind.Kinds;
import tomewright.problem.Fault;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.raw.Node;
import tomewright.raw.Yaml;

/** Finds the parts of a project in its folder, and lays them over the built-in ones. */
final class ProjectReader {
    private static final Pattern NEVER_PUBLISHED = Pattern.compile("\\.(?:git|DS_Store|tomewright-.*)");

    private final Path root;
    private final Folders folders;
    private final Problems problems;
    private final String site;
    private final String themes;
    private final Definitions definitions;

    ProjectReader(Path folder, Problems problems) {
        this(new Folders(realPath(folder), problems), problems);
    }

    private ProjectReader(Folders folders, Problems problems) {
        this.root = folders.root();
        this.problems = problems;
        this.definitions = new Definitions(problems);
        this.folders = folders;
        this.site = folders.child("", "site").orElse("site");
        this.themes = folders.child("", "themes").orElse("themes");
    }

    /** A project with no files, which has only what is built in. */
    static Project blank() {
        var problems = new Problems();
        return new ProjectReader(Folders.none(problems), problems).read(folder -> false);
    }

    static Path realPath(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new Fault(folder + " is not a folder");
        }
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw new Fault("cannot open " + folder, e);
        }
    }

    Project read(Predicate<Path> isOutput) {
        SortedMap<String, Resource> themeFiles = folders.list(themes);
        Settings settings = settings(themeFiles.keySet());
        SortedMap<String, Resource> ownTheme = below(settings.theme() + "/", themeFiles);
        SortedMap<String, Resource> builtInTheme = ThemeFiles.builtIn(settings.theme());
        SortedMap<String, Resource> theme = new TreeMap<>(builtInTheme);
        theme.putAll(ownTheme);
        folders.child(site, "style.css")
                .flatMap(folders::file)
                .ifPresent(file -> theme.put(ThemeFiles.OWN_STYLES, file));
        SortedMap<String, Resource> system = Bundle.list("systems/" + settings.system());

        String content = folders.child("", "content")
                .filter(name -> Files.isDirectory(root.resolve(name)))
                .orElse("");
        Set<Path> others = Set.of(root.resolve(site), root.resolve(themes));
        Kinds kinds = new KindFiles(definitions, problems).read(system, inSite("kinds"), siteFolder("kinds"));
        var languageFiles = new LanguageFiles(
                definitions,
                new OwnKindStrings(kinds),
                List.of(
                        below("lang/", builtInTheme),
                        below("lang/", system),
                        below("lang/tools/", system),
                        below("lang/", ownTheme),
                        inSite("lang")),
                problems);
        return new Project(
                settings,
                kinds,
                Languages.of(settings.languages().stream()
                        .map(languageFiles::strings)
                        .toList()),
                content.isEmpty() ? "" : content + "/",
                folders.list(content, Folders::isHidden, folder -> others.contains(folder) || isOutput.test(folder)),
                // Hosts read hidden files such as .nojekyll and .well-known, so these are copied too.
                folders.list(
                        siteFolder("static"),
                        path -> NEVER_PUBLISHED
                                .matcher(path.getFileName().toString())
                                .matches(),
                        folder -> false),
                inSite("maptool"),
                theme,
                definitions.files());
    }

    private Settings settings(Set<String> themeFiles) {
        Node.Mapping file = folders.child(site, "site.yaml")
                .or(() -> folders.child(site, "site.yml"))
                .flatMap(folders::file)
                .flatMap(found -> definitions.parse(found, text -> Yaml.parseMapping(text, "the settings", problems)))
                .orElse(new Node.Mapping(List.of(), Position.of(site)));
        return new SettingsReader(file, problems).read(ThemeFiles.names(themeFiles));
    }

    private SortedMap<String, Resource> inSite(String folder) {
        return folders.list(siteFolder(folder));
    }

    private String siteFolder(String name) {
        return folders.child(site, name).orElse(site + "/" + name);
    }

    private static SortedMap<String, Resource> below(String prefix, SortedMap<String, Resource> files) {
        SortedMap<String, Resource> found = new TreeMap<>();
        files.subMap(prefix, prefix + Character.MAX_VALUE)
                .forEach((path, file) -> found.put(path.substring(prefix.length()), file));
        return found;
    }
}
