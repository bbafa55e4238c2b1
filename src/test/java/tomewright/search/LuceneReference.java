package tomewright.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import tomewright.link.Compendium;
import tomewright.link.LinkCache;
import tomewright.link.Linker;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.read.ReadCache;
import tomewright.read.Sources;

/** What Lucene's own analyser and BM25 searcher make of a query, for the browser's to be compared with. */
public final class LuceneReference {
    private LuceneReference() {}

    /** Each term as {@code term@position}. */
    public static List<String> terms(String language, String text) {
        List<String> terms = new ArrayList<>();
        try (var analyzer = new RulesAnalyzer(language);
                TokenStream stream = analyzer.tokenStream("text", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            PositionIncrementAttribute step = stream.addAttribute(PositionIncrementAttribute.class);
            stream.reset();
            for (int position = -1; stream.incrementToken(); ) {
                position += step.getPositionIncrement();
                terms.add(term + "@" + position);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return terms;
    }

    /** Each document's score for any of a query's terms in any of some weighted fields. */
    public static double[] scores(Path folder, String query, Map<?, ?> weights) {
        var problems = new Problems();
        Project project = Project.open(folder, path -> false, problems);
        Compendium compendium = Linker.link(
                        project, Sources.read(project, new ReadCache(), problems, () -> {}), new LinkCache(), problems)
                .get(0);
        try (var analyzer = new RulesAnalyzer(project.languages().tag());
                var writer = new IndexWriter(
                        new ByteBuffersDirectory(),
                        new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE))) {
            LuceneIndex.write(new Passages(compendium).all(), analyzer, writer);
            DirectoryReader index = DirectoryReader.open(writer);
            var any = new BooleanQuery.Builder();
            for (String term : analyzer.terms(query)) {
                weights.forEach((field, weight) -> any.add(
                        new BoostQuery(new TermQuery(new Term((String) field, term)), ((Number) weight).floatValue()),
                        BooleanClause.Occur.SHOULD));
            }
            var scores = new double[index.maxDoc()];
            for (ScoreDoc hit : new IndexSearcher(index).search(any.build(), scores.length).scoreDocs) {
                scores[hit.doc] = hit.score;
            }
            return scores;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
