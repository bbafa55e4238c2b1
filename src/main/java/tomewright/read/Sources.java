package tomewright.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Manuscript;
import tomewright.problem.Excerpt;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.raw.Yaml;
import tomewright.read.data.DataFormat;
import tomewright.read.fivetools.FiveTools;
import tomewright.read.format.Format;
import tomewright.read.format.OtherEntries;
import tomewright.read.format.Reading;
import tomewright.read.format.Tool;
import tomewright.read.markdown.Markdown;
import tomewright.read.markdown.MarkdownFormat;
import tomewright.read.rst.RstFormat;

/** Reads a project's content. Each file is read on its own, so files are read in parallel, and only if they changed. */
public final class Sources {
    private static final Pattern DEFAULTS = Pattern.compile("(?i)((?:.*/)?)_defaults\\.ya?ml");

    /** Other tools' formats. Each may copy from the entries of those before it. */
    private static final List<Tool> TOOLS = List.of(new FiveTools());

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

    private record Defaults(Resource file, Node.Mapping fields) {}

    private final Project project;
    private final ReadCache cache;
    private final Problems problems;
    private final Map<String, Defaults> defaultsByFolder = new HashMap<>();

    private Sources(Project project, ReadCache cache, Problems problems) {
        this.project = project;
        this.cache = cache;
        this.problems = problems;
    }

    /** Reads every file that the cache lacks, and calls {@code step} after each file. */
    public static Manuscript read(Project project, ReadCache cache, Problems problems, Runnable step) {
        cache.adopt(project);
        var sources = new Sources(project, cache, problems);
        List<String> paths = new ArrayList<>();
        project.content().forEach((path, file) -> {
            Matcher defaults = DEFAULTS.matcher(path.indexOf('_') < 0 ? "" : path);
            if (defaults.matches()) {
                attempt(
                        file,
                        problems,
                        text -> sources.defaultsByFolder.put(
                                defaults.group(1),
                                new Defaults(file, Yaml.parseMapping(text, "the defaults", problems))));
            } else {
                paths.add(path);
            }
        });
        List<Read> reads = paths.parallelStream()
                .map(path -> {
                    Read read = sources.read(path);
                    step.run();
                    return read;
                })
                .toList();
        return sources.withToolData(paths, reads);
    }

    /** Whether a file of this name is read, and not just copied. */
    public static boolean isSource(String path) {
        return formatOf(path) != null;
    }

    private static @Nullable Format formatOf(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? null : FORMATS.get(path.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    private Read read(String path) {
        Format format = formatOf(path);
        if (format == null) {
            return new Read(Manuscript.ofCopy(path), Map.of());
        }
        return cache.file(path, inputs(path).toList(), problems, own -> {
            Reading reading = reading(path, own);
            attempt(file(path), own, text -> format.read(text, reading));
            return new Read(reading.result(), reading.setAside());
        });
    }

    /** Joins what the files gave, and what each tool makes of the documents that were set aside for it. */
    private Manuscript withToolData(List<String> paths, List<Read> reads) {
        Map<String, Manuscript> byPath = new LinkedHashMap<>();
        Map<Tool, Map<String, List<Data>>> setAside = new HashMap<>();
        for (int i = 0; i < paths.size(); i++) {
            String path = paths.get(i);
            byPath.put(path, reads.get(i).manuscript());
            reads.get(i)
                    .setAside()
                    .forEach((tool, documents) -> setAside.computeIfAbsent(tool, none -> new LinkedHashMap<>())
                            .put(path, documents));
        }
        for (Tool tool : TOOLS) {
            if (setAside.containsKey(tool)) {
                var others = new OtherEntries(Manuscript.join(byPath.values()).drafts());
                read(tool, setAside.get(tool), others)
                        .forEach((path, more) ->
                                byPath.merge(path, more, (own, added) -> Manuscript.join(List.of(own, added))));
            }
        }
        return Manuscript.join(byPath.values());
    }

    private Map<String, Manuscript> read(Tool tool, Map<String, List<Data>> documents, OtherEntries others) {
        List<Resource> inputs =
                documents.keySet().stream().flatMap(this::inputs).toList();
        return cache.files(tool, inputs, others, problems, own -> {
            Map<String, Tool.File> files = new LinkedHashMap<>();
            documents.forEach((path, data) -> files.put(path, new Tool.File(data, reading(path, own))));
            tool.read(List.copyOf(files.values()), others);
            return files.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, file -> file.getValue().reading().result()));
        });
    }

    private Reading reading(String path, Problems own) {
        List<Node.Mapping> defaults =
                defaultsFor(path).stream().map(Defaults::fields).toList();
        return new Reading(path.substring(0, path.lastIndexOf('.')), project, defaults, Markdown::new, own);
    }

    private Resource file(String path) {
        return requireNonNull(project.content().get(path));
    }

    private Stream<Resource> inputs(String path) {
        return Stream.concat(Stream.of(file(path)), defaultsFor(path).stream().map(Defaults::file));
    }

    /** The defaults of every folder above a file, the outermost first. */
    private List<Defaults> defaultsFor(String path) {
        List<Defaults> defaults = new ArrayList<>();
        int end = 0;
        do {
            Optional.ofNullable(defaultsByFolder.get(path.substring(0, end))).ifPresent(defaults::add);
            end = path.indexOf('/', end) + 1;
        } while (end > 0);
        return defaults;
    }

    private static void attempt(Resource file, Problems problems, Consumer<Excerpt> reader) {
        try {
            reader.accept(file.text(problems));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
        } catch (StackOverflowError e) {
            // Libraries recurse on some input before our own limit can see it.
            problems.add(Limits.tooDeep(Position.of(file.path())).problem());
        }
    }
}
