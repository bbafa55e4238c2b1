package tomewright.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import tomewright.link.Compendium;
import tomewright.output.Output;
import tomewright.output.OutputFolder;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Project;

/** Builds a project into a folder, or only checks it. A problem with the environment is thrown as a {@link Fault}. */
public final class Build {
    private Build() {}

    public static BuildResult run(BuildOptions options, Progress progress) {
        var problems = new Problems();
        OutputFolder folder = OutputFolder.at(options.output(), options.project());
        Project opened = Project.open(options.project(), folder::isThisOrAnother, problems);
        Project project = options.baseUrl() == null ? opened : opened.withBaseUrl(options.baseUrl());

        Edition edition = Edition.of(project, new Caches(), problems, progress);

        BooleanSupplier wanted = () -> options.keepGoing() || !fails(options.strict(), problems);
        Output site = wanted.getAsBoolean() ? edition.output().orElse(null) : null;
        boolean written = false;
        if (site != null) {
            progress.begin(Progress.Stage.WRITING, site.parts().size());
            try {
                written = folder.write(site, problems, progress::step, wanted);
            } catch (Rejection rejection) {
                problems.add(rejection.problem());
            }
        }
        return result(edition, options.strict(), written, List.of(), problems);
    }

    /** Finds what a build would, and writes nothing. The search index has no problems to show, so it is not made. */
    public static BuildResult check(Path folder, boolean strict) {
        var problems = new Problems();
        Edition edition = Edition.of(
                Project.open(folder, OutputFolder::isOutput, problems), new Caches(), problems, Progress.SILENT);
        try {
            Optional.ofNullable(edition.site())
                    .ifPresent(site -> site.output(compendium -> List.of()).rehearse(problems, (path, content) -> {}));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
        }
        List<Coverage> languages = edition.compendia().stream()
                .map(compendium -> Coverage.of(compendium, edition.compendium()))
                .toList();
        languages.forEach(language -> language.report(edition.compendium().project(), problems));
        return result(edition, strict, false, languages, problems);
    }

    private static BuildResult result(
            Edition edition, boolean strict, boolean written, List<Coverage> languages, Problems problems) {
        Compendium compendium = edition.compendium();
        return new BuildResult(
                problems.toList(),
                fails(strict, problems),
                written,
                compendium.entries().size(),
                compendium.pages().size(),
                languages);
    }

    private static boolean fails(boolean strict, Problems problems) {
        return strict ? !problems.toList().isEmpty() : problems.hasErrors();
    }
}
