package tomewright.link;

import java.util.List;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Entry;

/** The entries of one kind, by name, and the indexes of them. */
public record Shelf(Kind kind, Block.Listing listing, List<Index> indexes) {
    public List<Entry.Id> entries() {
        return listing.groups().get(0).entries();
    }

    /** The page for one value of a field, such as the spells of one class. */
    public record Index(Field field, Facet value, String address, Block.Listing listing) {}
}
