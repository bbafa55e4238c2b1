package tomewright.model;

import java.util.List;

/** The words of prose, without its markup. Embedded entries and generated lists are not part of them. */
public final class PlainText extends Rewriter {
    private final StringBuilder text = new StringBuilder();
    private int depth;

    private PlainText() {}

    /** The words, with a line for each paragraph, title or cell. */
    public static String of(List<Block> blocks) {
        var reader = new PlainText();
        reader.blocks(blocks);
        return reader.text.toString().strip();
    }

    /** The words of the first few paragraphs that stand at the top level. */
    public static String opening(List<Block> blocks) {
        return of(blocks.stream()
                .filter(Block.Paragraph.class::isInstance)
                .limit(3)
                .toList());
    }

    public static String ofLine(List<Inline> inlines) {
        var reader = new PlainText();
        reader.inlines(inlines);
        return reader.text.toString().strip();
    }

    @Override
    protected void block(Block block, List<Block> into) {
        if (block instanceof Block.Literal literal) {
            text.append(literal.text()).append('\n');
        } else {
            block.rewrite(this);
        }
    }

    @Override
    public List<Inline> inlines(List<Inline> inlines) {
        depth++;
        inlines.forEach(this::read);
        if (--depth == 0 && !inlines.isEmpty()) {
            text.append('\n');
        }
        return inlines;
    }

    private void read(Inline inline) {
        if (inline instanceof Inline.Text plain) {
            text.append(plain.text());
        } else if (inline instanceof Inline.Roll roll) {
            text.append(roll.text());
        } else if (inline instanceof Inline.Code code) {
            text.append(code.text());
        } else if (inline instanceof Inline.Abbreviation abbreviation) {
            text.append(abbreviation.text());
        } else if (inline instanceof Inline.LineBreak) {
            text.append(' ');
        } else if (inline instanceof Inline.Link link
                && link.label().isEmpty()
                && link.target() instanceof Target.Mention mention) {
            text.append(mention.name());
        } else {
            inline.rewrite(this);
        }
    }
}
