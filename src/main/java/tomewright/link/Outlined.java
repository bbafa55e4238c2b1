package tomewright.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;

/**
 * A page or an entry whose headings and anchors have their ids.
 *
 * @param anchors those ids
 * @param linked whether it mentions and requests nothing, and so is finished as it is
 */
record Outlined<T>(T document, Anchors anchors, List<Label> labels, boolean linked) {
    /** A label's place: its anchor, or none at the top of the document; and its section's title, if it begins one. */
    record Label(
            Block.Label written,
            @Nullable String anchor,
            @Nullable String title) {}
}
