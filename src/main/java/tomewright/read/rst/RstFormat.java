package tomewright.read.rst;

import java.util.List;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.format.Format;
import tomewright.read.format.Markup;
import tomewright.read.format.Reading;

/** A reStructuredText file: a page, which may define entries. */
public final class RstFormat implements Format {
    private static final int TAB_STOP = 8;

    @Override
    public void read(Excerpt text, Reading reading) {
        List<Excerpt> lines = lines(text);
        var rst = new Rst(Definitions.scan(lines), reading);
        reading.page(null, "", rst.blocks(lines), text.start());
    }

    /** The markup for reading a file in parts, each of which may use what the whole defines. */
    public static Markup markup(Excerpt file, Reading reading) {
        var rst = new Rst(Definitions.scan(lines(file)), reading);
        return new Markup() {
            @Override
            public List<Block> blocks(Excerpt text) {
                return rst.blocks(lines(text));
            }

            @Override
            public List<Inline> inlines(Excerpt text) {
                return rst.inlines(text);
            }
        };
    }

    private static List<Excerpt> lines(Excerpt text) {
        return text.lines().stream().map(RstFormat::tidy).toList();
    }

    /** Tabs become spaces, as do no-break spaces that indent. Space at the end goes. */
    private static Excerpt tidy(Excerpt line) {
        String text = line.text().stripTrailing();
        if (text.indexOf('\t') < 0 && text.indexOf('\u00a0') < 0) {
            return line.slice(0, text.length());
        }
        var spaced = new StringBuilder();
        boolean indenting = true;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            indenting &= c == ' ' || c == '\t' || c == '\u00a0';
            if (c == '\t') {
                spaced.append(" ".repeat(TAB_STOP - spaced.length() % TAB_STOP));
            } else {
                spaced.append(indenting ? ' ' : c);
            }
        }
        return line.decoded(0, spaced.toString().stripTrailing());
    }
}
