package tomewright.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tomewright.model.Source;
import tomewright.output.OutputFolder;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Intake;
import tomewright.project.Project;
import tomewright.project.Resource;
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

    /** Makes the project if the folder has neither {@code content/} nor {@code site/}. */
    public static Result run(List<Path> inputs, Path folder) {
        var problems = new Problems();
        Project receiver = Project.openOrBlank(folder, OutputFolder::isOutput, problems);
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
        ImportPlan plan = ImportPlan.of(Intake.of(receiver, inputs, OutputFolder::isOutput, found), found);
        List<Path> written = new ArrayList<>();
        List<String> passedOver = new ArrayList<>(plan.passedOver());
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

    /** The files that a pasted text would give. */
    public static ImportPlan ofText(Project project, String name, String text, Problems problems) {
        return ImportPlan.of(Intake.ofText(project, name, text), problems);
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
