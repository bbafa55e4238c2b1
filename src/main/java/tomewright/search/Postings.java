package tomewright.search;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * Reads Lucene's postings out as text. For each term and field there is one string of numbers: how many documents have
 * the term, and the gaps between them; and for running text also each one's length norm, each one's frequency, and the
 * gaps between all the positions. Like numbers stand together, so they compress well.
 */
final class Postings {
    /** Five bits to a character, the lowest first. A character from the second half says that more follow. */
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    private static final int BASE = DIGITS.length() / 2;

    private Postings() {}

    /** A term, with its postings in each field that has it. */
    record Term(String text, Map<String, String> byField) {
        int size() {
            return text.length()
                    + byField.values().stream().mapToInt(String::length).sum();
        }
    }

    static List<Term> of(IndexReader index) throws IOException {
        Map<String, Term> all = new TreeMap<>();
        for (String field : Stream.concat(
                        LuceneIndex.TEXT_FIELDS.stream(), Stream.of(LuceneIndex.FACTS, LuceneIndex.FILTERS))
                .toList()) {
            Terms terms = MultiTerms.getTerms(index, field);
            if (terms != null) {
                int[] norms = terms.hasPositions() ? norms(index, field) : null;
                TermsEnum each = terms.iterator();
                PostingsEnum postings = null;
                while (each.next() != null) {
                    postings = each.postings(postings, norms == null ? PostingsEnum.NONE : PostingsEnum.POSITIONS);
                    all.computeIfAbsent(each.term().utf8ToString(), text -> new Term(text, new TreeMap<>()))
                            .byField()
                            .put(field, encode(postings, each.docFreq(), norms));
                }
            }
        }
        return List.copyOf(all.values());
    }

    private static int[] norms(IndexReader index, String field) throws IOException {
        var norms = new int[index.maxDoc()];
        NumericDocValues values = MultiDocValues.getNormValues(index, field);
        while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            norms[values.docID()] = (int) values.longValue() & 0xff;
        }
        return norms;
    }

    private static String encode(PostingsEnum postings, int count, int @Nullable [] norms) throws IOException {
        StringBuilder documents = append(new StringBuilder(), count);
        var lengths = new StringBuilder();
        var frequencies = new StringBuilder();
        var positions = new StringBuilder();
        int previous = 0;
        while (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            append(documents, postings.docID() - previous);
            previous = postings.docID();
            if (norms != null) {
                append(lengths, norms[previous]);
                append(frequencies, postings.freq());
                for (int left = postings.freq(), before = 0; left > 0; left--) {
                    int position = postings.nextPosition();
                    append(positions, position - before);
                    before = position;
                }
            }
        }
        return documents.append(lengths).append(frequencies).append(positions).toString();
    }

    private static StringBuilder append(StringBuilder text, int number) {
        int rest = number;
        for (; rest >= BASE; rest /= BASE) {
            text.append(DIGITS.charAt(BASE + rest % BASE));
        }
        return text.append(DIGITS.charAt(rest));
    }
}
