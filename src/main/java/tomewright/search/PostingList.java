package tomewright.search;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * Where one term stands in one field, as a string of numbers: how many documents have it, and the gaps between them; and
 * for running text also each one's length norm, each one's frequency, and the gaps between all the positions. Like
 * numbers stand together, so they compress well.
 */
final class PostingList {
    /** Five bits to a character, the lowest first. A character from the second half says that more follow. */
    private static final char[] DIGITS =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_".toCharArray();

    private static final int BASE = 32;

    private final StringBuilder documents = new StringBuilder();
    private final StringBuilder lengths = new StringBuilder();
    private final StringBuilder frequencies = new StringBuilder();
    private final StringBuilder positions = new StringBuilder();
    private int count;
    private int last;
    private long occurrences;

    /** Adds a segment's postings, given the number of its first document and, for running text, its norms. */
    void add(PostingsEnum postings, int first, int @Nullable [] norms) throws IOException {
        for (int own = postings.nextDoc(); own != DocIdSetIterator.NO_MORE_DOCS; own = postings.nextDoc()) {
            append(documents, first + own - last);
            last = first + own;
            count++;
            if (norms != null) {
                append(lengths, norms[own]);
                addPositions(postings);
            }
        }
    }

    private void addPositions(PostingsEnum postings) throws IOException {
        int frequency = postings.freq();
        append(frequencies, frequency);
        occurrences += frequency;
        for (int left = frequency, before = 0; left > 0; left--) {
            int position = postings.nextPosition();
            append(positions, position - before);
            before = position;
        }
    }

    long occurrences() {
        return occurrences;
    }

    @Override
    public String toString() {
        return append(new StringBuilder(), count)
                .append(documents)
                .append(lengths)
                .append(frequencies)
                .append(positions)
                .toString();
    }

    private static StringBuilder append(StringBuilder text, int number) {
        int rest = number;
        for (; rest >= BASE; rest /= BASE) {
            text.append(DIGITS[BASE + rest % BASE]);
        }
        return text.append(DIGITS[rest]);
    }
}
