package tomewright.export.obsidian;

import tomewright.export.Exporter;
import tomewright.export.Volume;

/** A note for each entry and page, with notes that list them. */
public final class ObsidianExporter implements Exporter.ToFolder {
    @Override
    public void write(Volume volume, String name, Folder folder) {
        new Vault(volume, folder).write();
    }
}
