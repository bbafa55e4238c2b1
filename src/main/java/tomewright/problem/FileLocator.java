package tomewright.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts lines in a whole file, once a problem asks for it. */
final class FileLocator implements Locator {
    private static final int QUOTE_REACH = 80;

    private final String path;
    private final String text;
    private int @Nullable [] lineStarts;

    FileLocator(String path, String text) {
        this.path = path;
        this.text = text;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public Location locate(int offset) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, at);
        int line = found >= 0 ? found : -found - 2;
        int end = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
        int from = Math.max(starts[line], at - QUOTE_REACH);
        int to = Math.min(end, from + 2 * QUOTE_REACH);
        return new Location(path, line + 1, at - starts[line] + 1, text.substring(from, to), at - from);
    }

    private synchronized int[] lineStarts() {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                    .toArray();
        }
        return lineStarts;
    }
}
