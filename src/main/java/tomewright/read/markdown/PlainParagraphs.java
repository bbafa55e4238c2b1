package tomewright.read.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;

/** Most prose in a compendium has no markup at all. This reads such prose as flexmark would, many times faster. */
final class PlainParagraphs {
    private static final BitSet MARKS = new BitSet();

    private static final Pattern OPENING = Pattern.compile("[-+=#\\p{Z}]|\\d++[.)]|\\([^\\n]*\\)=");

    static {
        "*_[]<>&\\`~|{\t".chars().forEach(MARKS::set);
    }

    private PlainParagraphs() {}

    /** Null if the text may hold any markup. */
    static @Nullable List<Block> read(String text) {
        if (text.contains("://")) {
            return null;
        }
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean startsLine = at == 0 || text.charAt(at - 1) == '\n';
            boolean endsLine = at + 1 == text.length() || text.charAt(at + 1) == '\n';
            if (c != '\n'
                    && (c < ' '
                            || MARKS.get(c)
                            || (startsLine && !Character.isLetter(c) && mayOpenBlock(text, at))
                            || (endsLine && Character.isSpaceChar(c)))) {
                return null;
            }
        }
        List<Block> paragraphs = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int gap = text.indexOf("\n\n", from);
            int end = gap < 0 ? text.length() : gap;
            String paragraph = text.substring(from, end).strip();
            if (!paragraph.isEmpty()) {
                paragraphs.add(Block.Paragraph.of(paragraph.replace('\n', ' ')));
            }
            from = end + 2;
        }
        return List.copyOf(paragraphs);
    }

    /** Whether a line could be a heading, a list's item, a rule, a label or indented. */
    private static boolean mayOpenBlock(String text, int at) {
        return OPENING.matcher(text).region(at, text.length()).lookingAt();
    }
}
