package tomewright.model;

import java.util.List;
import tomewright.dice.Notation;

/** Makes the dice in prose rollable, wherever they are not part of a link or a heading. */
public final class Rolls extends Rewriter {
    private final Notation notation;

    public Rolls(Notation notation) {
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
