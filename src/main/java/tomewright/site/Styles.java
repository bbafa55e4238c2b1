package tomewright.site;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.problem.Excerpt;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.project.Resource;
import tomewright.project.ThemeFiles;

/** The theme's style sheets as one, so that each can be replaced alone and a page still needs a single request. */
final class Styles {
    static final String FILE = "theme/site.css";

    private static final Pattern SET = Pattern.compile("(?<![\\w-])(--[\\w-]++)\\s*+:");
    private static final Pattern USED = Pattern.compile("var\\(\\s*+(--[\\w-]++)");

    private Styles() {}

    static String join(Map<String, Resource> theme, Problems problems) {
        List<Excerpt> sheets = theme.entrySet().stream()
                .filter(file ->
                        file.getKey().startsWith("styles/") && file.getKey().endsWith(".css"))
                .map(file -> file.getValue().text(problems))
                .toList();
        String joined = sheets.stream().map(Excerpt::text).collect(Collectors.joining("\n"));
        Resource own = theme.get(ThemeFiles.OWN_STYLES);
        if (own != null) {
            reportMisspelt(own.text(problems), joined, problems);
        }
        return joined;
    }

    /** A browser says nothing of a misspelt variable; the colour just stays as it was. */
    private static void reportMisspelt(Excerpt sheet, String all, Problems problems) {
        Set<String> used =
                USED.matcher(all).results().map(use -> use.group(1)).collect(Collectors.toCollection(TreeSet::new));
        SET.matcher(sheet.text())
                .results()
                .filter(set -> !used.contains(set.group(1)))
                .forEach(set -> problems.warning(
                        sheet.at(set.start()),
                        "no style uses the variable " + Problem.quote(set.group(1)),
                        Suggestions.remedy(set.group(1), used, "The manual's page on themes lists the variables.")));
    }
}
