package tomewright.raw;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.Constant;

/**
 * Lets SnakeYAML scan a text in place, and count in chars. Its own reader copies all of a token so far for each
 * thousand characters of it.
 */
final class YamlInput extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String text;
    private int at;
    private int line;
    private int column;

    YamlInput(String text) {
        super("");
        this.text = text;
    }

    @Override
    public Mark getMark() {
        return new Mark("", at, line, column, NO_SNIPPET, 0);
    }

    @Override
    public void forward(int length) {
        for (int end = Math.min(text.length(), at + length); at < end; at++) {
            boolean endsLine = Constant.LINEBR.has(peek()) || (peek() == '\r' && peek(1) != '\n');
            line += endsLine ? 1 : 0;
            column = endsLine ? 0 : column + 1;
        }
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    @Override
    public String prefix(int length) {
        return text.substring(at, Math.min(text.length(), at + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        at += prefix.length();
        column += prefix.length();
        return prefix;
    }

    @Override
    public int getIndex() {
        return at;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }
}
