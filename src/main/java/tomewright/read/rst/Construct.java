package tomewright.read.rst;

import java.util.List;
import tomewright.model.Block;

/** What some lines gave, and the index of the line after them. */
record Construct(List<Block> blocks, int end) {
    Construct(Block block, int end) {
        this(List.of(block), end);
    }
}
