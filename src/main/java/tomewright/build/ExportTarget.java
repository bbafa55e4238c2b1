package tomewright.build;

import java.util.Arrays;
import java.util.List;
import tomewright.export.Exporter;
import tomewright.export.fivetools.FiveToolsExporter;
import tomewright.export.foundry.FoundryExporter;
import tomewright.export.latex.LatexExporter;
import tomewright.export.maptool.MapToolExporter;
import tomewright.export.obsidian.ObsidianExporter;
import tomewright.problem.Fault;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;

/** The tools that a compendium can be exported to. */
public enum ExportTarget {
    FIVETOOLS("5etools"),
    FOUNDRY("foundry"),
    MAPTOOL("maptool"),
    OBSIDIAN("obsidian"),
    LATEX("latex");

    private final String word;

    ExportTarget(String word) {
        this.word = word;
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(ExportTarget::word).toList();
    }

    /** The target that a word names, or a {@link Fault}. */
    public static ExportTarget named(String word) {
        return Arrays.stream(values())
                .filter(each -> each.word.equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new Fault(
                        "cannot export to " + Problem.quote(word) + ". " + Suggestions.remedy(word, words())));
    }

    /** What the command line calls it. */
    public String word() {
        return word;
    }

    Exporter exporter() {
        return switch (this) {
            case FIVETOOLS -> new FiveToolsExporter();
            case FOUNDRY -> new FoundryExporter();
            case MAPTOOL -> new MapToolExporter();
            case OBSIDIAN -> new ObsidianExporter();
            case LATEX -> new LatexExporter();
        };
    }
}
