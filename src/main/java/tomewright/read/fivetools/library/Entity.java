package tomewright.read.fivetools.library;

import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.Reading;

/** One object in one of a file's top-level lists, with the reading of that file. */
public record Entity(String property, Data data, Reading reading) {
    public String name() {
        return data.text("name");
    }

    public String source() {
        return data.text("source");
    }

    public Entity with(Data changed) {
        return new Entity(property, changed, reading);
    }

    /** Whether a member holds these words, in any case. */
    public boolean says(String key, String words) {
        return Names.key(data.text(key)).equals(Names.key(words));
    }
}
