package tomewright.template;

import java.io.Writer;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A writer without the locks and the many growths of the JDK's: it keeps the pieces, and joins them once. */
final class PageWriter extends Writer {
    private final StringJoiner pieces = new StringJoiner("");

    @Override
    public void write(char[] characters, int offset, int length) {
        pieces.add(new String(characters, offset, length));
    }

    @Override
    public Writer append(@Nullable CharSequence more) {
        pieces.add(more);
        return this;
    }

    @Override
    public void write(String more) {
        pieces.add(more);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return pieces.toString();
    }
}
