package tomewright.export;

import java.util.List;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;

/**
 * An entry in the reader's words, in the order that a book has it.
 *
 * @param facts the values that fit a line, but for those in the subtitle
 * @param textLast whether the text is lore, which comes after the sections, as a creature's does
 */
public record Sheet(Entry entry, String subtitle, List<Fact> facts, List<Section> sections, boolean textLast) {
    public record Fact(String field, String label, List<Inline> value) {}

    /** A field of paragraphs. The headings in it count from 1. */
    public record Section(String field, String label, List<Block> text) {}
}
