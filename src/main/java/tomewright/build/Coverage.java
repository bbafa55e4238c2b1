package tomewright.build;

import java.util.List;
import java.util.Locale;
import tomewright.language.Needs;
import tomewright.link.Compendium;
import tomewright.model.Entry;
import tomewright.model.Page;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;
import tomewright.project.Resource;

/**
 * How much of a site one language has.
 *
 * @param missing the keys of the strings that the site uses and the language lacks
 */
public record Coverage(String language, Share strings, Share entries, Share pages, List<String> missing) {
    private static final int NAMED = 12;

    public record Share(int translated, int total) {
        public boolean isWhole() {
            return translated == total;
        }
    }

    /** Measures one language's compendium, which needs strings for what the main one's entries hold. */
    static Coverage of(Compendium compendium, Compendium main) {
        Project project = compendium.project();
        Languages languages = project.languages();
        var needs = new Needs(project.strings(), languages.isMain(), project.kinds(), main.entries());
        List<String> missing = needs.missing();
        return new Coverage(
                languages.tag(),
                new Share(needs.count() - missing.size(), needs.count()),
                share(compendium.entries().stream().map(Entry::position).toList(), languages),
                share(compendium.pages().stream().map(Page::position).toList(), languages),
                missing);
    }

    private static Share share(List<Position> written, Languages languages) {
        long translated = written.stream()
                .filter(position -> languages.of(position).equals(languages.tag()))
                .count();
        return new Share((int) translated, written.size());
    }

    /** One warning for all the missing strings, where the settings list the languages. */
    void report(Project project, Problems problems) {
        if (missing.isEmpty()) {
            return;
        }
        boolean all = missing.size() <= NAMED;
        problems.warning(
                setting(project, problems),
                "the language " + language + " lacks " + missing.size()
                        + (missing.size() == 1 ? " string: " : " strings: ")
                        + String.join(", ", all ? missing : missing.subList(0, NAMED))
                        + (all ? "" : " and " + (missing.size() - NAMED) + " more"),
                "Add the translations to site/lang/" + language + ".json."
                        + (all ? "" : " \"check --format json\" lists every key."));
    }

    private static Position setting(Project project, Problems problems) {
        return project.definitions().stream()
                .filter(Coverage::isSettings)
                .findFirst()
                .map(file -> file.text(problems))
                .map(text -> text.at(Math.max(0, ("\n" + text.text()).indexOf("\nlanguage"))))
                .orElseGet(() -> Position.of("site/site.yaml"));
    }

    private static boolean isSettings(Resource file) {
        return file.path().toLowerCase(Locale.ROOT).matches("site/site\\.ya?ml");
    }
}
