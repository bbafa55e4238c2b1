package tomewright.build;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tomewright.link.Compendium;
import tomewright.link.Linker;
import tomewright.model.Manuscript;
import tomewright.output.Output;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.read.Sources;
import tomewright.search.SearchWriter;
import tomewright.site.SiteWriter;

/**
 * A project, read and linked and ready to be written.
 *
 * @param site null if a template is faulty
 */
public record Edition(Compendium compendium, @Nullable SiteWriter site) {
    static Edition of(Project project, Caches caches, Problems problems, Progress progress) {
        progress.begin(Progress.Stage.READING, project.content().size());
        Manuscript manuscript = Sources.read(project, caches.read(), problems, progress::step);

        progress.begin(Progress.Stage.LINKING, 1);
        Compendium compendium = Linker.link(project, manuscript, caches.link(), problems);

        return new Edition(compendium, SiteWriter.of(compendium, problems).orElse(null));
    }

    /** Every file of the site, not yet made. */
    public Optional<Output> output() {
        return Optional.ofNullable(site).map(writer -> writer.output(List.of(SearchWriter.part(compendium))));
    }
}
