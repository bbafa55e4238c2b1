package tomewright.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Manuscript;
import tomewright.problem.Excerpt;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.raw.Json;
import tomewright.raw.Node;
import tomewright.raw.Yaml;
import tomewright.read.data.DataFormat;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;
import tomewright.read.markdown.Markdown;
import tomewright.read.markdown.MarkdownFormat;
import tomewright.read.rst.RstFormat;

/** Reads a project's content. Each file is read on its own, so files are read in parallel, and only if they changed. */
public final class Sources {
    private static final Pattern DEFAULTS = Pattern.compile("(?i)((?:.*/)?)_defaults\\.ya?ml");

    /** The formats, by file ending. */
    private static final Map<String, Format> FORMATS = Map.of(
            "md", new MarkdownFormat(),
            "markdown", new MarkdownFormat(),
            "rst", new RstFormat(),
            "yaml", new DataFormat(Yaml::parse),
            "yml", new DataFormat(Yaml::parse),
            "json", new DataFormat((text, problems) -> Json.parse(text)));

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
        return Manuscript.join(paths.parallelStream()
                .map(path -> {
                    Manuscript read = sources.read(path);
                    step.run();
                    return read;
                })
                .toList());
    }

    /** Whether a file of this name is read, and not just copied. */
    public static boolean isSource(String path) {
        return formatOf(path) != null;
    }

    private static @Nullable Format formatOf(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? null : FORMATS.get(path.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    private Manuscript read(String path) {
        Format format = formatOf(path);
        if (format == null) {
            return new Manuscript(List.of(), List.of(), List.of(), List.of(path));
        }
        Resource file = requireNonNull(project.content().get(path));
        List<Defaults> defaults = defaultsFor(path);
        List<Resource> inputs = new ArrayList<>(List.of(file));
        defaults.forEach(each -> inputs.add(each.file()));
        return cache.get(path, inputs, problems, own -> {
            var reading = new Reading(
                    path.substring(0, path.lastIndexOf('.')),
                    project,
                    defaults.stream().map(Defaults::fields).toList(),
                    Markdown::new,
                    own);
            attempt(file, own, text -> format.read(text, reading));
            return reading.result();
        });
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
