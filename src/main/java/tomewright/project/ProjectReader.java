package tomewright.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.kind.KindDefinitions;
import tomewright.kind.Kinds;
import tomewright.language.Strings;
import tomewright.problem.Excerpt;
import tomewright.problem.Fault;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.raw.Json;
import tomewright.raw.Node;
import tomewright.raw.Yaml;

/** Finds the parts of a project in its folder, and lays them over the built-in ones. */
final class ProjectReader {
    private static final Pattern YAML_FILE = Pattern.compile("(?i)([^/]+)\\.ya?ml");
    private static final Pattern NEVER_PUBLISHED = Pattern.compile("\\.(?:git|DS_Store|tomewright-.*)");

    private final Path root;
    private final Folders folders;
    private final Problems problems;
    private final String site;
    private final String themes;
    private final List<Resource> parsed = new ArrayList<>();

    ProjectReader(Path folder, Problems problems) {
        if (!Files.isDirectory(folder)) {
            throw new Fault(folder + " is not a folder");
        }
        try {
            this.root = folder.toRealPath();
        } catch (IOException e) {
            throw new Fault("cannot open " + folder, e);
        }
        this.problems = problems;
        this.folders = new Folders(root, problems);
        this.site = folders.child("", "site").orElse("site");
        this.themes = folders.child("", "themes").orElse("themes");
    }

    Project read(Predicate<Path> isOutput) {
        SortedMap<String, Resource> themeFiles = folders.list(themes);
        Settings settings = settings(themeFiles.keySet());
        SortedMap<String, Resource> ownTheme = below(settings.theme() + "/", themeFiles);
        SortedMap<String, Resource> builtInTheme = Bundle.list("themes/" + Settings.DEFAULT_THEME);
        SortedMap<String, Resource> theme = new TreeMap<>(builtInTheme);
        theme.putAll(ownTheme);
        SortedMap<String, Resource> system = Bundle.list("systems/" + settings.system());

        String content = folders.child("", "content")
                .filter(name -> Files.isDirectory(root.resolve(name)))
                .orElse("");
        Set<Path> others = Set.of(root.resolve(site), root.resolve(themes));
        return new Project(
                settings,
                kinds(system),
                strings(
                        settings.language(),
                        List.of(
                                below("lang/", builtInTheme),
                                below("lang/", system),
                                below("lang/tools/", system),
                                below("lang/", ownTheme),
                                inSite("lang"))),
                content.isEmpty() ? "" : content + "/",
                folders.list(content, Folders::isHidden, folder -> others.contains(folder) || isOutput.test(folder)),
                // Hosts read hidden files such as .nojekyll and .well-known, so these are copied too.
                folders.list(
                        siteFolder("static"),
                        path -> NEVER_PUBLISHED
                                .matcher(path.getFileName().toString())
                                .matches(),
                        folder -> false),
                theme,
                List.copyOf(parsed));
    }

    private Settings settings(Set<String> themeFiles) {
        List<String> themeNames = Stream.concat(
                        Stream.of(Settings.DEFAULT_THEME),
                        themeFiles.stream()
                                .filter(path -> path.contains("/"))
                                .map(path -> path.substring(0, path.indexOf('/'))))
                .distinct()
                .toList();
        Node.Mapping file = folders.child(site, "site.yaml")
                .or(() -> folders.child(site, "site.yml"))
                .flatMap(folders::file)
                .flatMap(found -> parse(found, text -> Yaml.parseMapping(text, "the settings", problems)))
                .orElse(new Node.Mapping(List.of(), Position.of(site)));
        return new SettingsReader(file, problems).read(themeNames);
    }

    private Kinds kinds(SortedMap<String, Resource> system) {
        var definitions = new KindDefinitions(problems);
        definition(new Resource.BuiltIn("systems/_entry.yaml")).ifPresent(common -> definitions.add("_entry", common));
        Optional.ofNullable(system.get("system.yaml")).flatMap(this::definition).ifPresent(about -> {
            addKinds(new Data(about).get("kinds"), ".yaml", system, definitions::addStandard);
            addKinds(new Data(about).get("rarer"), ".yaml", system, definitions::addOptional);
            addKinds(new Data(about).get("extras"), ".extra.yaml", system, definitions::add);
        });
        inSite("kinds").forEach((path, file) -> {
            Matcher name = YAML_FILE.matcher(path);
            if (name.matches()) {
                definition(file).ifPresent(kind -> definitions.add(name.group(1), kind));
            } else {
                problems.warning(
                        Position.of(file.path()),
                        "this file is not read as a kind",
                        "A kind is a file NAME.yaml in " + siteFolder("kinds") + "/.");
            }
        });
        return definitions.build();
    }

    private void addKinds(
            Data names, String ending, Map<String, Resource> system, BiConsumer<String, Node.Mapping> definitions) {
        for (String name : names.texts()) {
            definition(requireNonNull(system.get("kinds/" + name + ending)))
                    .ifPresent(kind -> definitions.accept(name, kind));
        }
    }

    private Optional<Node.Mapping> definition(Resource file) {
        return parse(file, text -> Yaml.parseMapping(text, "a kind's definition"));
    }

    /** English from every layer, and over it the language itself: {@code pt}, then {@code pt-BR}. */
    private Strings strings(String language, List<SortedMap<String, Resource>> layers) {
        List<Node.Mapping> files = new ArrayList<>();
        for (String tag :
                Stream.of("en", language.split("-", -1)[0], language).distinct().toList()) {
            layers.forEach(layer -> layer.forEach((name, file) -> {
                if (name.replace('_', '-').equalsIgnoreCase(tag + ".json")) {
                    parse(
                                    file,
                                    text -> Json.parse(text).stream()
                                            .map(node -> node.asMapping("a language file"))
                                            .toList())
                            .ifPresent(files::addAll);
                }
            }));
        }
        return Strings.of(language, files);
    }

    private <T> Optional<T> parse(Resource file, Function<Excerpt, T> parser) {
        parsed.add(file);
        try {
            return Optional.of(parser.apply(file.text(problems)));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Optional.empty();
        }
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
