package tomewright.read.format;

import java.util.ArrayList;
import java.util.List;
import tomewright.model.Inline;

/** Collects a line of prose, joining text that was read in pieces. */
public final class InlineBuilder {
    private final List<Inline> inlines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    public InlineBuilder add(CharSequence more) {
        text.append(more);
        return this;
    }

    public InlineBuilder add(char more) {
        text.append(more);
        return this;
    }

    public InlineBuilder add(Inline inline) {
        if (inline instanceof Inline.Text plain) {
            return add(plain.text());
        }
        flush();
        inlines.add(inline);
        return this;
    }

    public InlineBuilder add(List<Inline> more) {
        more.forEach(this::add);
        return this;
    }

    public List<Inline> build() {
        flush();
        return List.copyOf(inlines);
    }

    private void flush() {
        if (!text.isEmpty()) {
            inlines.add(new Inline.Text(text.toString()));
            text.setLength(0);
        }
    }
}
