package tomewright.search;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** Lucene's postings and statistics, gathered from one segment after another. */
final class Postings {
    /** A term, with its {@link PostingList} in each field that has it. */
    record Term(String text, Map<String, String> byField) {
        int size() {
            int size = text.length();
            for (String postings : byField.values()) {
                size += postings.length();
            }
            return size;
        }
    }

    /** How many documents have a field, and how many terms it has in all. */
    record Statistics(int documents, long terms) {}

    private final Map<String, Map<String, PostingList>> byField = new HashMap<>();
    private final Map<String, Integer> documentsWith = new HashMap<>();
    private int documents;

    /** The segment's documents are numbered on from those of the last one. */
    void add(SegmentWriteState segment, Fields fields, NormsProducer allNorms) throws IOException {
        for (String field : fields) {
            FieldInfo info = segment.fieldInfos.fieldInfo(field);
            int[] norms = info.hasNorms() ? norms(field, allNorms.getNorms(info), segment.segmentInfo.maxDoc()) : null;
            addTerms(fields.terms(field).iterator(), norms, byField.computeIfAbsent(field, none -> new HashMap<>()));
        }
        documents += segment.segmentInfo.maxDoc();
    }

    /** A document's norm is zero if it has no term in the field. */
    private int[] norms(String field, NumericDocValues values, int count) throws IOException {
        var norms = new int[count];
        int filled = 0;
        while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            norms[values.docID()] = (int) values.longValue() & 0xff;
            filled += norms[values.docID()] == 0 ? 0 : 1;
        }
        documentsWith.merge(field, filled, Integer::sum);
        return norms;
    }

    private void addTerms(TermsEnum terms, int @Nullable [] norms, Map<String, PostingList> lists) throws IOException {
        PostingsEnum postings = null;
        while (terms.next() != null) {
            postings = terms.postings(postings, norms == null ? PostingsEnum.NONE : PostingsEnum.POSITIONS);
            lists.computeIfAbsent(terms.term().utf8ToString(), none -> new PostingList())
                    .add(postings, documents, norms);
        }
    }

    Statistics statistics(String field) {
        return new Statistics(
                documentsWith.getOrDefault(field, 0),
                byField.getOrDefault(field, Map.of()).values().stream()
                        .mapToLong(PostingList::occurrences)
                        .sum());
    }

    /** In the order of their texts. */
    List<Term> terms() {
        Map<String, Term> all = new TreeMap<>();
        byField.forEach((field, lists) ->
                lists.forEach((text, list) -> all.computeIfAbsent(text, none -> new Term(text, new TreeMap<>()))
                        .byField()
                        .put(field, list.toString())));
        return List.copyOf(all.values());
    }
}
