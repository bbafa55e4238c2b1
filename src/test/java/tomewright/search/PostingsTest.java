package tomewright.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PostingsTest {
    private static final List<String> WORDS = List.of("tar", "rope", "ropes", "keel", "1/4", "épée", "帆船", "𠀋", "!");

    private final Random random = new Random(4);
    private final RulesAnalyzer analyzer = new RulesAnalyzer("en");
    private final List<Passage> passages =
            Stream.generate(this::passage).limit(50).toList();

    @AfterEach
    void close() {
        analyzer.close();
    }

    @Test
    void manySegmentsGiveWhatOneDoes() throws IOException {
        var pieced = new Postings();
        var config = new IndexWriterConfig(analyzer)
                .setCodec(new PostingsCodec(pieced))
                .setMergePolicy(NoMergePolicy.INSTANCE)
                .setMaxBufferedDocs(3)
                .setCommitOnClose(false);
        try (var writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
            LuceneIndex.write(passages, analyzer, writer);
        }
        Postings whole = LuceneIndex.postings(passages, analyzer);

        assertThat(pieced.terms()).isNotEmpty().isEqualTo(whole.terms());
        LuceneIndex.TEXT_FIELDS.forEach(
                field -> assertThat(pieced.statistics(field)).isEqualTo(whole.statistics(field)));
    }

    @Test
    void theStatisticsAreThoseOfAnOrdinaryIndex() throws IOException {
        Postings postings = LuceneIndex.postings(passages, analyzer);
        try (var writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
            LuceneIndex.write(passages, analyzer, writer);
            try (var index = DirectoryReader.open(writer)) {
                for (String field : LuceneIndex.TEXT_FIELDS) {
                    assertThat(postings.statistics(field))
                            .isEqualTo(new Postings.Statistics(
                                    index.getDocCount(field), index.getSumTotalTermFreq(field)));
                }
            }
        }
    }

    @Test
    void aTextOfAnyLengthKeepsItsLastWord() {
        for (int spaces = 4085; spaces < 4100; spaces++) {
            assertThat(analyzer.terms(" ".repeat(spaces) + "tar 1/4")).containsExactly("tar", "1/4");
            assertThat(analyzer.terms("keel")).containsExactly("keel");
        }
    }

    private Passage passage() {
        return new Passage(
                "ship", null, "", "", List.of(words(2)), "", words(2), words(90), List.of(words(2)), List.of(words(1)));
    }

    private String words(int most) {
        return random.ints(random.nextInt(most + 1), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining(" "));
    }
}
