package tomewright.model;

import java.util.ArrayList;
import java.util.List;
import tomewright.dice.Dice;
import tomewright.dice.DiceFinder;
import tomewright.dice.Notation;

/** A piece of a line of prose. */
public sealed interface Inline {
    /** The same piece with its children rewritten. */
    default Inline rewrite(Rewriter rewriter) {
        return this;
    }

    static List<Inline> text(String text) {
        return text.isEmpty() ? List.of() : List.of(new Text(text));
    }

    /** Text with the dice in it as rolls. */
    static List<Inline> withRolls(String text, Notation notation) {
        List<Inline> line = new ArrayList<>();
        int from = 0;
        for (DiceFinder.Found roll : DiceFinder.find(text, notation)) {
            line.addAll(text(text.substring(from, roll.start())));
            line.add(new Roll(roll.dice(), text.substring(roll.start(), roll.end())));
            from = roll.end();
        }
        line.addAll(text(text.substring(from)));
        return line;
    }

    record Text(String text) implements Inline {}

    record Code(String text) implements Inline {}

    record LineBreak() implements Inline {}

    enum Style {
        EMPHASIS,
        STRONG,
        UNDERLINE,
        STRIKE,
        SUPERSCRIPT,
        SUBSCRIPT,
        HIGHLIGHT,
        SMALL,
        KEY,
        TITLE
    }

    record Styled(Style style, List<Inline> children) implements Inline {
        @Override
        public Inline rewrite(Rewriter rewriter) {
            return new Styled(style, rewriter.inlines(children));
        }
    }

    /** Words with an explanation that shows on demand. */
    record Abbreviation(String text, String meaning) implements Inline {}

    /** A link. Without a label it shows the name of what it leads to. */
    record Link(Target target, List<Inline> label) implements Inline {
        @Override
        public Inline rewrite(Rewriter rewriter) {
            return new Link(target, rewriter.inlines(label));
        }
    }

    /** An image. Its width is a number of pixels, or 0 for its own. */
    record Image(Target source, String description, int width) implements Inline {}

    /** A place in a line that links can lead to. */
    record Anchor(String id) implements Inline {}

    /** Text that rolls dice when a reader asks. */
    record Roll(Dice dice, String text) implements Inline {}
}
