package tomewright.build;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tomewright.link.Compendium;
import tomewright.link.Linker;
import tomewright.model.Manuscript;
import tomewright.output.Output;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;
import tomewright.read.Sources;
import tomewright.search.SearchWriter;
import tomewright.site.SiteWriter;

/**
 * A project, read and linked and ready to be written.
 *
 * @param compendia one for each language, the main one first
 * @param site null if a template is faulty
 */
public record Edition(List<Compendium> compendia, @Nullable SiteWriter site) {
    static Edition of(Project project, Caches caches, Problems problems, Progress progress) {
        progress.begin(Progress.Stage.READING, project.content().size());
        Manuscript manuscript = Sources.read(project, caches.read(), problems, progress::step);
        progress.begin(Progress.Stage.LINKING, 1);
        List<Compendium> compendia = Linker.link(project, manuscript, caches.link(), problems);
        return new Edition(compendia, SiteWriter.of(compendia, problems).orElse(null));
    }

    /** The compendium in the main language. */
    public Compendium compendium() {
        return compendia.get(0);
    }

    /** The compendium in the language that a file of the project is written in. */
    public Compendium compendiumOf(String path) {
        Languages languages = compendium().project().languages();
        return compendia.get(languages.tags().indexOf(languages.stemOf(path).language()));
    }

    /** Every file of the site, not yet made. */
    public Optional<Output> output() {
        return Optional.ofNullable(site)
                .map(writer -> writer.output(compendium -> List.of(SearchWriter.part(compendium))));
    }
}
