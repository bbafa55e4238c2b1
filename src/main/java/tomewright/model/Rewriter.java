package tomewright.model;

import java.util.ArrayList;
import java.util.List;

/** Makes a new prose tree from an old one. Override {@link #block} or {@link #inline} to replace some of its nodes. */
public abstract class Rewriter {
    /** Adds what stands for the block to the list: by default the block, with its children rewritten. */
    protected void block(Block block, List<Block> into) {
        into.add(block.rewrite(this));
    }

    /** Adds what stands for the piece to the list: by default the piece, with its children rewritten. */
    protected void inline(Inline inline, List<Inline> into) {
        into.add(inline.rewrite(this));
    }

    public List<Block> blocks(List<Block> blocks) {
        List<Block> result = new ArrayList<>(blocks.size());
        for (Block block : blocks) {
            block(block, result);
        }
        return List.copyOf(result);
    }

    /** The named blocks of one field. */
    protected List<Value.NamedBlock> named(List<Value.NamedBlock> blocks) {
        return blocks.stream()
                .map(block -> block.withText(blocks(block.text())))
                .toList();
    }

    public List<Inline> inlines(List<Inline> inlines) {
        List<Inline> result = new ArrayList<>(inlines.size());
        for (Inline inline : inlines) {
            inline(inline, result);
        }
        return List.copyOf(result);
    }
}
