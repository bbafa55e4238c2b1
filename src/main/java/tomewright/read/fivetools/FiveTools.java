package tomewright.read.fivetools;

import java.util.List;
import tomewright.raw.Data;
import tomewright.read.fivetools.copy.Copier;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Library;
import tomewright.read.format.OtherEntries;
import tomewright.read.format.Reading;
import tomewright.read.format.Tool;

/** The homebrew format of 5etools. */
public final class FiveTools implements Tool {
    /** An entry of ours has a name, and may well have a field that is called like one of their properties. */
    @Override
    public boolean recognises(Data document) {
        return (!document.get("name").isText() || document.at("_meta.sources").isList())
                && !document.has("kind")
                && (document.get("_meta").isObject()
                        || document.members().entrySet().stream()
                                .anyMatch(member -> member.getValue().isList() && Homebrew.isKnown(member.getKey())));
    }

    @Override
    public void read(List<File> files, OtherEntries others) {
        Reading first = files.get(0).reading();
        var homebrew = new Homebrew();
        files.forEach(file -> file.documents().forEach(document -> homebrew.add(document, file.reading())));
        Index written = homebrew.index();
        var copier = new Copier(new CopySources(written, others), first.problems());
        var library = new Library(new Expansion(written, copier).index(), others);
        var converter = new Converter(library, copier);
        library.index().all().forEach(converter::convert);
        library.books().all().forEach(converter::convert);
        converter.convertUnusedLore();
    }
}
