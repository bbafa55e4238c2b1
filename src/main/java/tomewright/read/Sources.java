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

/** Reads a project's content. Each file is read on its own, so files are read in parallel. */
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

    private final Project project;
    private final Problems problems;
    private final Map<String, Node.Mapping> defaultsByFolder = new HashMap<>();

    private Sources(Project project, Problems problems) {
        this.project = project;
        this.problems = problems;
    }

    /** Reads every file, and calls {@code step} after each. */
    public static Manuscript read(Project project, Problems problems, Runnable step) {
        var sources = new Sources(project, problems);
        List<String> paths = new ArrayList<>();
        project.content().forEach((path, file) -> {
            Matcher defaults = DEFAULTS.matcher(path);
            if (defaults.matches()) {
                sources.attempt(
                        file,
                        text -> sources.defaultsByFolder.put(
                                defaults.group(1), Yaml.parseMapping(text, "the defaults", problems)));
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

    private Manuscript read(String path) {
        int dot = path.lastIndexOf('.');
        Format format = dot < 0 ? null : FORMATS.get(path.substring(dot + 1).toLowerCase(Locale.ROOT));
        if (format == null) {
            return new Manuscript(List.of(), List.of(), List.of(), List.of(path));
        }
        var reading = new Reading(path.substring(0, dot), project, defaultsFor(path), Markdown::new, problems);
        attempt(requireNonNull(project.content().get(path)), text -> format.read(text, reading));
        return reading.result();
    }

    /** The defaults of every folder above a file, the outermost first. */
    private List<Node.Mapping> defaultsFor(String path) {
        List<Node.Mapping> defaults = new ArrayList<>();
        int end = 0;
        do {
            Optional.ofNullable(defaultsByFolder.get(path.substring(0, end))).ifPresent(defaults::add);
            end = path.indexOf('/', end) + 1;
        } while (end > 0);
        return defaults;
    }

    private void attempt(Resource file, Consumer<Excerpt> reader) {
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
