package tomewright.read.fivetools.copy;

import java.util.Optional;
import tomewright.model.Draft;
import tomewright.raw.Data;

/** Where the original of a copy is sought. */
public interface Originals {
    /** The 5etools entity of a property, as it was written, that an object with a name and a source stands for. */
    Optional<Data> find(String property, Data reference);

    /** The entry of another format that an entity of a property could start from. */
    Optional<Draft> elsewhere(String property, String name, String source);
}
