package tomewright.read.fivetools.prose;

import java.util.Optional;
import java.util.function.Function;
import tomewright.model.Draft;
import tomewright.problem.Position;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Library;
import tomewright.read.fivetools.library.Meta;
import tomewright.read.format.Reading;
import tomewright.read.format.Words;

/**
 * Where prose is read.
 *
 * @param book the id of the book that it is a part of; empty in an entry
 * @param statBlocks makes an inline entry of an entity
 */
public record Scope(Library library, Reading reading, String book, Function<Entity, Optional<Draft>> statBlocks) {
    public Words words() {
        return Meta.words(reading);
    }

    void warn(Position position, String message, String remedy) {
        reading.problems().warning(position, message, remedy);
    }

    /** The label of a place in this book that has an {@code id}. */
    String area(String id) {
        return book + " area " + id;
    }
}
