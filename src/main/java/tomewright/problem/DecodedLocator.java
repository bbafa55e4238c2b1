package tomewright.problem;

import org.jspecify.annotations.Nullable;

/** Locates text that was unquoted, unescaped or unfolded, by lining it up with what was written. */
final class DecodedLocator implements Locator {
    /** How far past indentation a character is sought; one that an escape produced is never found. */
    private static final int ESCAPE_LENGTH = 3;

    private final String decoded;
    private final Excerpt written;
    private final int start;
    private int @Nullable [] offsets;

    DecodedLocator(String decoded, Excerpt written, int start) {
        this.decoded = decoded;
        this.written = written;
        this.start = start;
    }

    @Override
    public String path() {
        return written.start().path();
    }

    @Override
    public Location locate(int offset) {
        return written.at(offsets()[Math.min(offset, decoded.length())]).locate();
    }

    private synchronized int[] offsets() {
        if (offsets == null) {
            offsets = new int[decoded.length() + 1];
            int next = start;
            for (int i = 0; i < decoded.length(); i++) {
                int found = Character.isWhitespace(decoded.charAt(i)) ? -1 : find(decoded.charAt(i), next);
                offsets[i] = found < 0 ? next : found;
                next = found < 0 ? next : found + 1;
            }
            offsets[decoded.length()] = next;
        }
        return offsets;
    }

    private int find(char wanted, int from) {
        String text = written.text();
        int passed = 0;
        for (int at = from; at < text.length() && passed <= 4 * ESCAPE_LENGTH; at++) {
            if (text.charAt(at) == wanted) {
                return at;
            }
            passed += Character.isWhitespace(text.charAt(at)) ? 0 : 1;
        }
        return -1;
    }
}
