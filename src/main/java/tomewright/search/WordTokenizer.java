package tomewright.search;

import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.ArrayUtil;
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
    private char[] text = new char[4096];
    private int length;
    private int at;

    @Override
    public void reset() throws IOException {
        super.reset();
        length = 0;
        at = 0;
        for (int read = 0; read >= 0; read = input.read(text, length, text.length - length)) {
            length += read;
            text = ArrayUtil.grow(text, length + 1);
        }
        // The space ends the last word, which spares a check at every letter.
        text[length] = ' ';
    }

    @Override
    public boolean incrementToken() {
        clearAttributes();
        int c = point();
        while (at < length && !isWordPart(c) && !isCjk(c)) {
            c = after(c);
        }
        if (at == length) {
            return false;
        }
        int start = at;
        if (isCjk(c)) {
            at += Character.charCount(c);
            term.copyBuffer(text, start, at - start);
            type.setType(StandardTokenizer.TOKEN_TYPES[StandardTokenizer.IDEOGRAPHIC]);
        } else {
            while (isWordPart(c) || isFractionBar()) {
                c = after(c);
            }
            setTerm(start);
        }
        offsets.setOffset(start, at);
        return true;
    }

    @Override
    public void end() throws IOException {
        super.end();
        offsets.setOffset(length, length);
    }

    private int point() {
        return text[at] < Character.MIN_SURROGATE ? text[at] : Character.codePointAt(text, at);
    }

    /** Steps over a code point, and gives the next. */
    private int after(int point) {
        at += Character.charCount(point);
        return point();
    }

    /** Nearly every word is short and ASCII, and is folded in place. */
    private void setTerm(int start) {
        int kept = Math.min(at - start, LONGEST);
        char[] letters = term.resizeBuffer(kept);
        boolean plain = kept == at - start;
        for (int i = 0; i < kept; i++) {
            char c = text[start + i];
            plain &= c < 0x80;
            letters[i] = c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
        }
        if (plain) {
            term.setLength(kept);
        } else {
            String word = Names.fold(new String(text, start, at - start)).replace('⁄', '/');
            term.append(word, 0, word.offsetByCodePoints(0, Math.min(LONGEST, word.codePointCount(0, word.length()))));
        }
    }

    private boolean isFractionBar() {
        return text[at] == '/' && isDigit(text[at - 1]) && isDigit(text[at + 1]);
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
