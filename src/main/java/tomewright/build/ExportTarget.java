package tomewright.build;

import tomewright.export.Exporter;
import tomewright.export.foundry.FoundryExporter;
import tomewright.export.obsidian.ObsidianExporter;

/** The tools that a compendium can be exported to. */
public enum ExportTarget {
    FOUNDRY("foundry"),
    OBSIDIAN("obsidian");

    private final String word;

    ExportTarget(String word) {
        this.word = word;
    }

    /** What the command line calls it. */
    public String word() {
        return word;
    }

    Exporter exporter() {
        return switch (this) {
            case FOUNDRY -> new FoundryExporter();
            case OBSIDIAN -> new ObsidianExporter();
        };
    }
}
