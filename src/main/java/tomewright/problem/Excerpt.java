package tomewright.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text that knows where each of its characters was written, however it has been cut, joined or decoded. */
public final class Excerpt {
    private final String text;
    private final Locator locator;
    private final int base;

    private Excerpt(String text, Locator locator, int base) {
        this.text = text;
        this.locator = locator;
        this.base = base;
    }

    /** A whole file, whose lines end in line feeds. */
    public static Excerpt ofFile(String path, String text) {
        return new Excerpt(text, new FileLocator(path, text), 0);
    }

    /** Text that was worked out, not written. All of it is located at what it was made from. */
    public static Excerpt madeAt(Position position, String text) {
        return new Excerpt(text, new FixedLocator(position), 0);
    }

    /** One or more lines of one file, with a line feed between each two. */
    public static Excerpt join(List<Excerpt> lines) {
        if (lines.size() == 1) {
            return lines.get(0);
        }
        var text = new StringBuilder();
        var starts = new int[lines.size()];
        var locators = new Locator[lines.size()];
        var bases = new int[lines.size()];
        for (int i = 0; i < starts.length; i++) {
            Excerpt line = lines.get(i);
            text.append(i == 0 ? "" : "\n");
            starts[i] = text.length();
            locators[i] = line.locator;
            bases[i] = line.base;
            text.append(line.text);
        }
        return new Excerpt(text.toString(), new JoinedLocator(starts, locators, bases), 0);
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public Position start() {
        return at(0);
    }

    public Position at(int offset) {
        return new Position(locator, base + offset);
    }

    public Excerpt slice(int from, int to) {
        return new Excerpt(text.substring(from, to), locator, base + from);
    }

    /** The rest from an offset on, which is empty if the text is shorter. */
    public Excerpt from(int offset) {
        return offset == 0 ? this : slice(Math.min(offset, text.length()), text.length());
    }

    public Excerpt strip() {
        int from = text.length() - text.stripLeading().length();
        return slice(from, Math.max(from, text.stripTrailing().length()));
    }

    /** The lines without their ends; there is always at least one. */
    public List<Excerpt> lines() {
        List<Excerpt> lines = new ArrayList<>();
        int from = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
            lines.add(slice(from, end));
            from = end + 1;
        }
        lines.add(slice(from, text.length()));
        return lines;
    }

    /** What the text from an offset on means, once its quotes, escapes or indentation are read. */
    public Excerpt decoded(int from, String meaning) {
        return text.startsWith(meaning, from)
                ? new Excerpt(meaning, locator, base + from)
                : new Excerpt(meaning, new DecodedLocator(meaning, this, from), 0);
    }

    @Override
    public String toString() {
        return text;
    }

    private static final class JoinedLocator implements Locator {
        private final int[] starts;
        private final Locator[] locators;
        private final int[] bases;

        JoinedLocator(int[] starts, Locator[] locators, int[] bases) {
            this.starts = starts;
            this.locators = locators;
            this.bases = bases;
        }

        @Override
        public String path() {
            return locators[0].path();
        }

        @Override
        public Location locate(int offset) {
            int found = Arrays.binarySearch(starts, offset);
            int line = found >= 0 ? found : -found - 2;
            return locators[line].locate(bases[line] + offset - starts[line]);
        }
    }

    private record FixedLocator(Position position) implements Locator {
        @Override
        public String path() {
            return position.path();
        }

        @Override
        public Location locate(int offset) {
            return position.locate();
        }
    }
}
