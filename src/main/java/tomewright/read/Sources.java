package tomewright.read;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Manuscript;
import tomewright.parallel.Cores;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.raw.Data;
import tomewright.read.data.DataFormat;
import tomewright.read.fivetools.FiveTools;
import tomewright.read.format.Format;
import tomewright.read.format.Original;
import tomewright.read.format.OtherEntries;
import tomewright.read.format.Reading;
import tomewright.read.format.Tool;
import tomewright.read.foundry.Foundry;
import tomewright.read.markdown.Markdown;
import tomewright.read.markdown.MarkdownFormat;
import tomewright.read.open5e.Open5e;
import tomewright.read.rst.RstFormat;

/** Reads a project's content. Each file is read on its own, so files are read in parallel, and only if they changed. */
public final class Sources {
    /** Other tools' formats. Each may copy from the entries of those before it. */
    private static final List<Tool> TOOLS = List.of(new Open5e(), new Foundry(), new FiveTools());

    /** The formats, by file ending. */
    private static final Map<String, Format> FORMATS = Map.of(
            "md",
            new MarkdownFormat(),
            "markdown",
            new MarkdownFormat(),
            "rst",
            new RstFormat(),
            "yaml",
            DataFormat.yaml(TOOLS),
            "yml",
            DataFormat.yaml(TOOLS),
            "json",
            DataFormat.json(TOOLS));

    private final Project project;
    private final ReadCache cache;
    private final Problems problems;
    private final Runnable step;
    private final Defaults defaults;
    private final boolean importing;

    /** What each file has given so far, in path order. */
    private final Map<String, Manuscript> manuscripts = new TreeMap<>();

    /** The sources in the main language, by their paths without endings. */
    private final Map<String, String> originals = new HashMap<>();

    private Sources(Project project, ReadCache cache, Problems problems, Runnable step, boolean importing) {
        this.importing = importing;
        this.project = project;
        this.cache = cache;
        this.problems = problems;
        this.step = step;
        this.defaults = new Defaults(project, problems);
    }

    /** Reads every file that the cache lacks, and calls {@code step} after each file. Translations come after their originals. */
    public static Manuscript read(Project project, ReadCache cache, Problems problems, Runnable step) {
        return new Sources(project, cache, problems, step, false).readAll();
    }

    /** The same for an import, where plain text is a source too, and pages may have entries as a book prints them. */
    public static Manuscript readForImport(Project project, Problems problems) {
        return new Sources(project, new ReadCache(), problems, () -> {}, true).readAll();
    }

    private Manuscript readAll() {
        cache.adopt(project);
        Languages languages = project.languages();
        Map<String, List<String>> byLanguage = project.content().keySet().stream()
                .filter(path -> !Defaults.isOne(path, languages))
                .collect(Collectors.groupingBy(
                        path -> isSource(path) ? languages.stemOf(path).language() : languages.main()));
        List<String> main = byLanguage.getOrDefault(languages.main(), List.of());
        main.stream()
                .filter(Sources::isSource)
                .forEach(path -> originals.putIfAbsent(languages.stemOf(path).path(), path));
        main.forEach(this::warnIfMeantAsTranslation);
        languages.tags().forEach(language -> read(language, byLanguage.getOrDefault(language, List.of())));
        return Manuscript.join(manuscripts.values());
    }

    /** Whether a file of this name is read, and not just copied. */
    public static boolean isSource(String path) {
        return formatOf(path) != null;
    }

    private static @Nullable Format formatOf(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? null : FORMATS.get(path.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    /** Reads the files of one language, and then what they set aside for each tool. */
    private void read(String language, List<String> paths) {
        var reads = new Read[paths.size()];
        Cores.share(reads.length, at -> reads[at] = read(paths.get(at)));
        Map<Tool, Map<String, List<Data>>> setAside = new HashMap<>();
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            manuscripts.put(path, reads[i].manuscript());
            reads[i].setAside()
                    .forEach((tool, documents) -> setAside.computeIfAbsent(tool, none -> new LinkedHashMap<>())
                            .put(path, documents));
        }
        for (Tool tool : TOOLS) {
            if (setAside.containsKey(tool)) {
                read(new ReadCache.Group(tool, language), setAside.get(tool))
                        .forEach((path, more) ->
                                manuscripts.merge(path, more, (own, added) -> Manuscript.join(List.of(own, added))));
            }
        }
    }

    private Read read(String path) {
        step.run();
        if (importing && BookFiles.mayBeOne(path) && originalOf(path).isEmpty()) {
            return BookFiles.read(file(path), formatOf(path), own -> reading(path, own), problems);
        }
        Format format = formatOf(path);
        if (format == null) {
            return new Read(Manuscript.ofCopy(path), Map.of());
        }
        return cache.file(
                path, inputs(path).toList(), problems, own -> Read.of(file(path), format, reading(path, own)));
    }

    private Map<String, Manuscript> read(ReadCache.Group group, Map<String, List<Data>> documents) {
        var others = new OtherEntries(Manuscript.join(manuscripts.values()).drafts());
        return cache.files(
                group, documents.keySet().stream().flatMap(this::inputs).toList(), others, problems, own -> {
                    Map<String, Tool.File> files = new LinkedHashMap<>();
                    documents.forEach((path, data) -> files.put(path, new Tool.File(data, reading(path, own))));
                    group.tool().read(List.copyOf(files.values()), others);
                    return files.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    file -> file.getValue().reading().result()));
                });
    }

    private Reading reading(String path, Problems own) {
        Optional<String> original = originalOf(path);
        return new Reading(
                project.languages().stemOf(path).path(),
                project,
                defaults.above(path, original.isPresent()).stream()
                        .map(Defaults.Layer::fields)
                        .toList(),
                original.map(manuscripts::get).map(Original::new).orElse(null),
                Markdown::new,
                own);
    }

    /** The files that what one gives depends on. */
    private Stream<Resource> inputs(String path) {
        Optional<String> original = originalOf(path);
        return Stream.of(
                        Stream.of(file(path)),
                        defaults.above(path, original.isPresent()).stream().map(Defaults.Layer::file),
                        original.stream().flatMap(this::inputs))
                .flatMap(files -> files);
    }

    private Optional<String> originalOf(String path) {
        Languages.Stem stem = project.languages().stemOf(path);
        return Optional.ofNullable(
                stem.language().equals(project.languages().main()) ? null : originals.get(stem.path()));
    }

    private void warnIfMeantAsTranslation(String path) {
        String stem = project.languages().stemOf(path).path();
        int dot = stem.lastIndexOf('.');
        String suffix = stem.substring(dot + 1);
        if (dot > 0 && isSource(path) && originals.containsKey(stem.substring(0, dot)) && Languages.isKnown(suffix)) {
            problems.warning(
                    Position.of(file(path).path()),
                    "this is read as a file of its own, since " + Problem.quote(suffix)
                            + " is not a further language of the site",
                    "If it is a translation, add " + suffix + " to \"languages\" in site/site.yaml.");
        }
    }

    private Resource file(String path) {
        return requireNonNull(project.content().get(path));
    }
}
