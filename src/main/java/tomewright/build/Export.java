package tomewright.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.export.Exporter;
import tomewright.export.Losses;
import tomewright.export.Volume;
import tomewright.link.Compendium;
import tomewright.link.LinkCache;
import tomewright.link.Linker;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.output.Output;
import tomewright.output.OutputFile;
import tomewright.output.OutputFolder;
import tomewright.problem.Fault;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.read.ReadCache;
import tomewright.read.Sources;

/** Exports a project for another tool. Nothing is written if it has an error. */
public final class Export {
    /** What came of an export. */
    public record Result(List<Problem> problems, boolean written, int entries, int pages, List<Losses.Loss> losses) {}

    private final Path folder;
    private final @Nullable String source;
    private final Problems problems = new Problems();

    private Export(Path folder, @Nullable String source) {
        this.folder = folder;
        this.source = source;
    }

    /** Exports everything, or the entries of one source. */
    public static Result run(ExportTarget target, Path project, Path output, @Nullable String source) {
        var export = new Export(project, source);
        Exporter exporter = target.exporter();
        return exporter instanceof Exporter.ToFile toFile
                ? export.toFile(toFile, output)
                : export.toFolder((Exporter.ToFolder) exporter, output);
    }

    private Result toFile(Exporter.ToFile exporter, Path output) {
        Project project = Project.open(folder, OutputFolder::isOutput, problems);
        OutputFile file = OutputFile.at(output, folder, project.contentPrefix().isEmpty(), exporter::wrote);
        return attempt(project, volume -> {
            byte[] content = exporter.write(volume);
            if (!problems.hasErrors()) {
                file.write(content);
            }
        });
    }

    private Result toFolder(Exporter.ToFolder exporter, Path output) {
        OutputFolder target = OutputFolder.at(output, folder);
        return attempt(Project.open(folder, target::isThisOrAnother, problems), volume -> {
            var files = new Collected();
            exporter.write(
                    volume, String.valueOf(output.toAbsolutePath().normalize().getFileName()), files);
            Output.Part made = Output.Part.of("", sink -> files.made.forEach(sink::put));
            target.write(
                    new Output(List.of(made), files.copied, Map.of(), Output.Summary.NONE),
                    problems,
                    () -> {},
                    () -> !problems.hasErrors());
        });
    }

    private Result attempt(Project project, Consumer<Volume> writer) {
        Manuscript manuscript = Sources.read(project, new ReadCache(), problems, () -> {});
        Compendium compendium =
                Linker.link(project, manuscript, new LinkCache(), problems).get(0);
        var volume = new Volume(compendium, source == null ? null : sourceIn(compendium, source), problems);
        try {
            if (!problems.hasErrors()) {
                writer.accept(volume);
            }
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
        }
        return new Result(
                problems.toList(),
                !problems.hasErrors(),
                volume.entries().size(),
                volume.pages().size(),
                volume.losses().toList());
    }

    private static Source sourceIn(Compendium compendium, String wanted) {
        List<Source> sources = compendium.sources();
        return Stream.<Function<Source, String>>of(Source::id, Source::slug, Source::shortName)
                .flatMap(word -> sources.stream()
                        .filter(each -> Names.key(word.apply(each)).equals(Names.key(wanted))))
                .findFirst()
                .orElseThrow(() -> new Fault("there is no source " + Problem.quote(wanted) + ". "
                        + (sources.isEmpty()
                                ? "The project has none."
                                : Suggestions.remedy(
                                        wanted, sources.stream().map(Source::id).toList()))));
    }

    private static final class Collected implements Exporter.Folder {
        private final Map<String, byte[]> made = new ConcurrentHashMap<>();
        private final Map<String, Resource> copied = new ConcurrentHashMap<>();

        @Override
        public void put(String path, byte[] content) {
            made.put(path, content);
        }

        @Override
        public void copy(String path, Resource file) {
            copied.put(path, file);
        }
    }
}
