package tomewright.read.markdown;

import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.core.ReferencePreProcessorFactory;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.misc.Extension;
import java.util.List;

/** flexmark, set up to read as GitHub does. */
final class Flexmark {
    private static final Parser PROSE = parser(StrikethroughExtension.create());

    private Flexmark() {}

    static Document parse(String text) {
        return (text.indexOf('|') < 0 && !text.contains("[^") ? PROSE : Complete.PARSER).parse(text);
    }

    /** Tables and footnotes cost time in every text, so only a text that may have them pays. */
    private static final class Complete {
        static final Parser PARSER =
                parser(StrikethroughExtension.create(), TablesExtension.create(), FootnoteExtension.create());
    }

    private static Parser parser(Extension... extensions) {
        var options = new MutableDataSet()
                .set(Parser.EXTENSIONS, List.of(extensions))
                .set(Parser.HEADING_PARSER, false)
                .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
                .set(TablesExtension.MIN_HEADER_ROWS, 1)
                .set(TablesExtension.COLUMN_SPANS, false)
                .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
                .set(TablesExtension.WITH_CAPTION, false);
        Parser parser = Parser.builder(options)
                .customBlockParserFactory(new LinearHeadings())
                .customInlineParserFactory(LinearInlineParser::new)
                // flexmark reads link definitions unasked only with its own inline parser.
                .paragraphPreProcessorFactory(new ReferencePreProcessorFactory())
                .customInlineParserExtensionFactory(new Bracketed.Factory())
                .build();
        // A parser changes its shared tables when it first meets these, so let that happen before threads share it.
        parser.parse("| {@a} |\n|-|");
        return parser;
    }
}
