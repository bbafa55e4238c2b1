package tomewright.read.markdown;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.regex.Pattern;

/**
 * flexmark's headings, tried only on lines that can make one. Each try joins the paragraph so far, which for the rows
 * of a long table would take minutes.
 */
final class LinearHeadings extends HeadingParser.Factory {
    private static final Pattern MARK = Pattern.compile("#++(?:\\s|$)|(?:=++|-++)\\s*+$");

    @Override
    public BlockParserFactory apply(DataHolder options) {
        BlockParserFactory headings = super.apply(options);
        return (state, matched) -> hasMark(state) ? headings.tryStart(state, matched) : BlockStart.none();
    }

    private static boolean hasMark(ParserState state) {
        return MARK.matcher(state.getLine())
                .region(state.getNextNonSpaceIndex(), state.getLine().length())
                .lookingAt();
    }
}
