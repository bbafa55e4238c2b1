package tomewright.markdown;

import java.util.List;
import java.util.Optional;
import tomewright.model.Block;
import tomewright.model.Inline;

/** What one flavour of Markdown has of its own. The rest is written as GitHub reads it, with HTML where that lacks a form. */
public interface Dialect {
    /** A block in this dialect's own form, which is empty text to leave it out; or nothing, for the usual form. */
    Optional<String> block(Block block, MarkdownText writer);

    /** A link or an image. Inside a table a pipe ends the cell unless it is escaped. */
    String reference(Inline reference, MarkdownLine writer);

    /** Some text and rolls that stand side by side. */
    default String words(List<Inline> run, MarkdownLine writer) {
        return writer.escape(MarkdownLine.wordsOf(run));
    }

    /** The characters that have a meaning in this dialect alone. */
    default String specials() {
        return "";
    }
}
