package tomewright.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.model.Source;
import tomewright.output.OutputFolder;
import tomewright.problem.Fault;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Intake;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.read.Sources;
import tomewright.scaffold.Scaffold;
import tomewright.scaffold.SourceSettings;

/** Turns anything that can be read into files of a project's own. It never overwrites one. */
public final class Import {
    /**
     * What came of an import.
     *
     * @param written the new files
     * @param sources the ids that were added to the settings
     * @param passedOver what was not imported, each with the reason
     */
    public record Result(List<Problem> problems, List<Path> written, List<String> sources, List<String> passedOver) {}

    private static final String SETTINGS = "site/site.yaml";

    private Import() {}

    /** Makes the project if the folder has neither {@code content/} nor {@code site/}, and is not its own content. */
    public static Result run(List<Path> inputs, Path folder) {
        var problems = new Problems();
        // A new content/ would hide the sources that lie in the folder itself, which suits only an import from there.
        boolean inPlace = !Project.isIn(folder)
                && inputs.stream().noneMatch(input -> isBelow(folder, input))
                && Project.isContent(folder);
        boolean isNew = !inPlace && !Project.isIn(folder);
        List<String> passedOver = new ArrayList<>(isNew ? leftOutside(inputs, folder) : List.of());
        List<Path> written = new ArrayList<>(isNew ? adoptDefinitions(inputs, folder) : List.of());
        Project receiver = inPlace
                ? Project.open(folder, OutputFolder::isOutput, problems)
                : Project.openOrBlank(folder, OutputFolder::isOutput, problems);
        if (problems.hasErrors()) {
            return new Result(
                    problems.toList().stream()
                            .map(problem -> problem.below(folder.toString()))
                            .toList(),
                    List.of(),
                    List.of(),
                    List.of());
        }
        var found = new Problems();
        ImportPlan plan = ImportPlanner.plan(Intake.of(receiver, inputs, OutputFolder::isOutput, found), found);
        passedOver.addAll(plan.passedOver());
        plan.files().forEach((path, content) -> {
            Path file = folder.resolve(receiver.contentPrefix() + path);
            if (Scaffold.createIfAbsent(file, content)) {
                written.add(file);
            } else {
                passedOver.add(file + ": it exists already");
            }
        });
        List<Source> sources = written.isEmpty() ? List.of() : plan.sources();
        if (!sources.isEmpty() && !declare(sources, receiver, folder)) {
            passedOver.add("these sources, which are yours to add to " + SETTINGS + ":\n"
                    + SourceSettings.lines(sources, "  ").stripTrailing());
            sources = List.of();
        }
        return new Result(
                found.toList(), written, sources.stream().map(Source::id).toList(), passedOver);
    }

    /** The sources of a folder that was its own content, which its new {@code content/} will not have. */
    private static List<String> leftOutside(List<Path> inputs, Path folder) {
        if (!Project.isContent(folder)) {
            return List.of();
        }
        return Project.open(folder, OutputFolder::isOutput, new Problems()).content().keySet().stream()
                .filter(Sources::isSource)
                .map(folder::resolve)
                .filter(file -> inputs.stream().noneMatch(input -> isBelow(input, file)))
                .map(file -> file + ": a build now reads only content/, so move it there or import it too")
                .toList();
    }

    private static boolean isBelow(Path folder, Path file) {
        return file.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize());
    }

    /** A new project starts from the settings, kinds, strings and theme of the first that it takes in, whose content needs them. */
    private static List<Path> adoptDefinitions(List<Path> inputs, Path folder) {
        var problems = new Problems();
        List<Resource> files = inputs.stream()
                .filter(Project::isIn)
                .limit(1)
                .map(input -> Project.open(input, OutputFolder::isOutput, problems))
                .flatMap(model -> Stream.concat(model.definitions().stream(), model.theme().values().stream()))
                .filter(Resource.OnDisk.class::isInstance)
                .toList();
        if (files.isEmpty() || problems.hasErrors() || !inputs.stream().allMatch(Files::exists)) {
            return List.of();
        }
        try {
            // Without it, all else in the folder would be the content.
            Files.createDirectories(folder.resolve("content"));
        } catch (IOException e) {
            throw new Fault("cannot write " + folder, e);
        }
        List<Path> written = new ArrayList<>();
        for (Resource file : files) {
            if (Scaffold.createIfAbsent(folder.resolve(file.path()), file)) {
                written.add(folder.resolve(file.path()));
            }
        }
        return written;
    }

    /** The files that a pasted text would give. */
    public static ImportPlan ofText(Project project, String name, String text, Problems problems) {
        return ImportPlanner.plan(Intake.ofText(project, name, text), problems);
    }

    private static boolean declare(List<Source> sources, Project project, Path folder) {
        Optional<Resource> settings = project.definitions().stream()
                .filter(file -> file.path().matches("(?i)site/site\\.ya?ml"))
                .findFirst();
        Optional<String> changed = SourceSettings.with(
                settings.map(file -> file.text(new Problems()).text()).orElse(""), sources);
        changed.ifPresent(text ->
                Scaffold.replace(folder.resolve(settings.map(Resource::path).orElse(SETTINGS)), text));
        return changed.isPresent();
    }
}
