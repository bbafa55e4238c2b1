package tomewright.read.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;

/** Most prose in a compendium has no markup at all. This reads such prose as flexmark would, many times faster. */
final class PlainParagraphs {
    private static final boolean[] MARKS = new boolean[0x80];

    private static final Pattern OPENING = Pattern.compile("[-+=#\\p{Z}]|\\d++[.)]|\\([^\\n]*\\)=");

    static {
        Arrays.fill(MARKS, 0, ' ', true);
        "*_[]<>&\\`~|{".chars().forEach(c -> MARKS[c] = true);
    }

    private PlainParagraphs() {}

    /** Null if the text may hold any markup. */
    static @Nullable List<Block> read(String text) {
        if (mayHaveMarkup(text)) {
            return null;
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

    private static boolean mayHaveMarkup(String text) {
        char before = '\n';
        for (int at = 0, length = text.length(); at < length; at++) {
            char c = text.charAt(at);
            boolean marks = c == '\n' ? Character.isSpaceChar(before) : c < MARKS.length && MARKS[c];
            if (marks || (before == '\n' && c != '\n' && !Character.isLetter(c) && mayOpenBlock(text, at))) {
                return true;
            }
            before = c;
        }
        return Character.isSpaceChar(before) || text.contains("://");
    }

    /** Whether a line could be a heading, a list's item, a rule, a label or indented. */
    private static boolean mayOpenBlock(String text, int at) {
        return OPENING.matcher(text).region(at, text.length()).lookingAt();
    }
}
