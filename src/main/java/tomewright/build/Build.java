package tomewright.build;

import java.util.List;
import java.util.Optional;
import tomewright.link.Compendium;
import tomewright.link.Linker;
import tomewright.model.Manuscript;
import tomewright.output.Output;
import tomewright.output.OutputFolder;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Project;
import tomewright.read.Sources;
import tomewright.search.SearchWriter;
import tomewright.site.SiteWriter;

/** Builds a project into a folder. */
public final class Build {
    private Build() {}

    /** Problems with the content are in the result; a problem with the environment is thrown as a {@link Fault}. */
    public static BuildResult run(BuildOptions options, Progress progress) {
        var problems = new Problems();
        OutputFolder folder = OutputFolder.at(options.output(), options.project());
        Project opened = Project.open(options.project(), folder::isThisOrAnother, problems);
        Project project = options.baseUrl() == null ? opened : opened.withBaseUrl(options.baseUrl());

        progress.begin(Progress.Stage.READING, project.content().size());
        Manuscript manuscript = Sources.read(project, problems, progress::step);

        progress.begin(Progress.Stage.LINKING, 1);
        Compendium compendium = Linker.link(project, manuscript, problems);

        Optional<Output> site = SiteWriter.write(compendium, List.of(SearchWriter.part(compendium)), problems);
        boolean written = site.isPresent()
                && (options.keepGoing() || !fails(options, problems))
                && publish(site.get(), folder, problems, progress);
        return new BuildResult(
                problems.toList(),
                fails(options, problems),
                written,
                compendium.entries().size(),
                compendium.pages().size());
    }

    private static boolean publish(Output site, OutputFolder folder, Problems problems, Progress progress) {
        progress.begin(Progress.Stage.WRITING, site.parts().size());
        try {
            folder.write(site, problems, progress::step);
            return true;
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return false;
        }
    }

    private static boolean fails(BuildOptions options, Problems problems) {
        return options.strict() ? !problems.toList().isEmpty() : problems.hasErrors();
    }
}
