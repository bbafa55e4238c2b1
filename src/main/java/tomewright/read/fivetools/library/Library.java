package tomewright.read.fivetools.library;

import tomewright.read.format.OtherEntries;

/**
 * What prose and converters may look up.
 *
 * @param index with every copy worked out
 * @param others the project's entries in other formats
 */
public record Library(Index index, Features features, Books books, OtherEntries others) {
    public Library(Index index, OtherEntries others) {
        this(index, new Features(index), new Books(index), others);
    }

    public Meta meta() {
        return index.meta();
    }
}
