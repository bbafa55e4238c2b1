package tomewright.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tomewright.problem.Excerpt;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.project.Project;
import tomewright.project.Resource;

/** Reads a theme's list of the files that a page may come to need, which a browser keeps for use offline. */
final class OfflineScripts {
    private static final String LIST = "offline.txt";

    private OfflineScripts() {}

    static List<String> of(Project project, Problems problems) {
        Resource list = requireNonNull(project.theme().get(LIST), LIST);
        Set<String> published = new TreeSet<>(project.themeStatics().keySet());
        List<String> scripts = new ArrayList<>();
        for (Excerpt line : list.text(problems).lines()) {
            String path = line.text().strip();
            if (published.contains(path)) {
                scripts.add(path);
            } else if (!path.isEmpty() && !path.startsWith("#")) {
                problems.warning(
                        line.start(),
                        "the theme has no file " + Problem.quote("static/" + path),
                        Suggestions.remedy(path, published, "Give one path on each line, without static/."));
            }
        }
        return scripts;
    }
}
