package tomewright.read.format;

import java.util.List;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;

/** A way of writing prose, for one file. */
public interface Markup {
    List<Block> blocks(Excerpt text);

    /** Text that is one line of prose, such as a title. */
    List<Inline> inlines(Excerpt text);
}
