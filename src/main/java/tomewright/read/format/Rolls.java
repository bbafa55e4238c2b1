package tomewright.read.format;

import java.util.List;
import tomewright.dice.Notation;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Rewriter;

/** Makes the dice in prose rollable, wherever they are not part of a link or a heading. */
final class Rolls extends Rewriter {
    private final Notation notation;

    Rolls(Notation notation) {
        this.notation = notation;
    }

    @Override
    protected void block(Block block, List<Block> into) {
        into.add(block instanceof Block.Heading ? block : block.rewrite(this));
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Text text) {
            into.addAll(Inline.withRolls(text.text(), notation));
        } else {
            into.add(inline instanceof Inline.Link ? inline : inline.rewrite(this));
        }
    }
}
