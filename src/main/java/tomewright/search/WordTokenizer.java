package tomewright.search;

import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import tomewright.model.Names;

/**
 * Splits text into folded words, by rules few enough for {@code analysis.js} to follow exactly: a word is a run of
 * letters, digits and marks, or a fraction such as 1/4, and each Chinese, Japanese or Korean character stands alone.
 */
final class WordTokenizer extends Tokenizer {
    /** The rest of a longer word is dropped. */
    private static final int LONGEST = 64;

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final TypeAttribute type = addAttribute(TypeAttribute.class);
    private final char[] buffer = new char[4096];
    private String text = "";
    private int at;

    @Override
    public void reset() throws IOException {
        super.reset();
        var all = new StringBuilder();
        for (int read = input.read(buffer); read >= 0; read = input.read(buffer)) {
            all.append(buffer, 0, read);
        }
        // The space ends the last word, which spares a check at every letter.
        text = all.append(' ').toString();
        at = 0;
    }

    @Override
    public boolean incrementToken() {
        clearAttributes();
        while (at < text.length() && !isWordPart(text.codePointAt(at)) && !isCjk(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        if (at == text.length()) {
            return false;
        }
        int start = at;
        if (isCjk(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
            term.append(text, start, at);
            type.setType(StandardTokenizer.TOKEN_TYPES[StandardTokenizer.IDEOGRAPHIC]);
        } else {
            for (int c = text.codePointAt(at); isWordPart(c) || isFractionBar(at); c = text.codePointAt(at)) {
                at += Character.charCount(c);
            }
            setTerm(start);
        }
        offsets.setOffset(start, at);
        return true;
    }

    @Override
    public void end() throws IOException {
        super.end();
        offsets.setOffset(text.length() - 1, text.length() - 1);
    }

    /** Nearly every word is short and ASCII, and is folded in place. */
    private void setTerm(int start) {
        int length = Math.min(at - start, LONGEST);
        char[] letters = term.resizeBuffer(length);
        boolean plain = length == at - start;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(start + i);
            plain &= c < 0x80;
            letters[i] = c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
        }
        if (plain) {
            term.setLength(length);
        } else {
            String word = Names.fold(text.substring(start, at)).replace('⁄', '/');
            term.append(word, 0, word.offsetByCodePoints(0, Math.min(LONGEST, word.codePointCount(0, word.length()))));
        }
    }

    private boolean isFractionBar(int offset) {
        return text.charAt(offset) == '/'
                && offset + 1 < text.length()
                && isDigit(text.charAt(offset - 1))
                && isDigit(text.charAt(offset + 1));
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(int c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c);
        }
        int category = Character.getType(c);
        return (Character.isLetterOrDigit(c)
                        || Names.isMark(c)
                        || category == Character.LETTER_NUMBER
                        || category == Character.OTHER_NUMBER)
                && !isCjk(c);
    }

    private static boolean isCjk(int c) {
        return c >= 0x3041
                && ((c <= 0x30ff && c != 0x30a0 && c != 0x30fb)
                        || (c >= 0x3400 && c <= 0x9fff)
                        || (c >= 0xac00 && c <= 0xd7a3)
                        || (c >= 0xf900 && c <= 0xfaff)
                        || (c >= 0x20000 && c <= 0x3ffff));
    }
}
