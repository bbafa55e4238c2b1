package tomewright.read.open5e;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;

/** Makes the line that names a table its caption, and drops a header that is only there because Markdown needs one. */
final class Captions extends Rewriter {
    private static final Pattern CAPTION = Pattern.compile("Table: (.+)|(.+) \\(table\\)");

    @Override
    protected void block(Block block, List<Block> into) {
        if (!(block instanceof Block.Table table)) {
            into.add(block.rewrite(this));
            return;
        }
        List<Inline> caption = table.caption();
        if (!into.isEmpty() && into.get(into.size() - 1) instanceof Block.Paragraph before) {
            Matcher words = CAPTION.matcher(PlainText.ofLine(before.content()));
            if (words.matches()) {
                caption = Inline.text(requireNonNullElse(words.group(1), words.group(2)));
                into.remove(into.size() - 1);
            }
        }
        boolean headless = table.head().stream()
                .flatMap(List::stream)
                .allMatch(cell -> PlainText.of(cell.content()).isEmpty());
        into.add(new Block.Table(caption, headless ? List.of() : table.head(), table.body()));
    }
}
