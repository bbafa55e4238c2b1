package tomewright.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.NoMergeScheduler;
import org.apache.lucene.store.ByteBuffersDirectory;

/** Indexes passages in memory. A document's number is its passage's place in the list. */
final class LuceneIndex {
    /** The fields of running text, which BM25 scores. */
    static final List<String> TEXT_FIELDS = List.of("name", "head", "text");

    /** Whole phrases, their terms joined by spaces. */
    static final String FACTS = "fact";

    /** Values to filter by, each after an equals sign, so that no word of a query is taken for one. */
    static final String FILTERS = "filter";

    private static final int LONGEST_FACT = 3;
    private static final int LONGEST_FILTER = 200;

    /** On newer Javas Lucene logs which vector support it chose. A logger keeps its level only while it is held. */
    private static final Logger LOG = Logger.getLogger("org.apache.lucene");

    private final RulesAnalyzer analyzer;
    private final Map<String, List<String>> analysedFacts = new HashMap<>();

    private LuceneIndex(RulesAnalyzer analyzer) {
        this.analyzer = analyzer;
    }

    static Postings postings(List<Passage> passages, RulesAnalyzer analyzer) throws IOException {
        LOG.setLevel(Level.SEVERE);
        var postings = new Postings();
        var config = new IndexWriterConfig(analyzer)
                .setCodec(new PostingsCodec(postings))
                .setMergePolicy(NoMergePolicy.INSTANCE)
                .setMergeScheduler(NoMergeScheduler.INSTANCE)
                .setUseCompoundFile(false)
                .setCommitOnClose(false);
        try (var writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
            write(passages, analyzer, writer);
        }
        return postings;
    }

    static void write(List<Passage> passages, RulesAnalyzer analyzer, IndexWriter writer) throws IOException {
        var index = new LuceneIndex(analyzer);
        for (Passage passage : passages) {
            writer.addDocument(index.fields(passage));
        }
        writer.flush();
    }

    private List<Field> fields(Passage passage) {
        List<Field> fields = new ArrayList<>();
        List<String> texts = List.of(String.join("\n", passage.names()), passage.headings(), passage.text());
        for (int i = 0; i < texts.size(); i++) {
            fields.add(new TextField(TEXT_FIELDS.get(i), texts.get(i), Field.Store.NO));
        }
        for (String fact : passage.facts()) {
            List<String> terms = analysedFacts.computeIfAbsent(fact, analyzer::terms);
            if (!terms.isEmpty() && terms.size() <= LONGEST_FACT) {
                fields.add(new StringField(FACTS, String.join(" ", terms), Field.Store.NO));
            }
        }
        for (String filter : passage.filters()) {
            if (filter.length() <= LONGEST_FILTER) {
                fields.add(new StringField(FILTERS, "=" + filter, Field.Store.NO));
            }
        }
        return fields;
    }
}
