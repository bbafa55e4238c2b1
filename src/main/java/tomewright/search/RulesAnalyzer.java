package tomewright.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.es.SpanishLightStemFilter;
import org.apache.lucene.analysis.fr.FrenchLightStemFilter;
import org.apache.lucene.analysis.it.ItalianLightStemFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Words, pairs of CJK characters, and the language's stems. It drops no stop words: entries are called Will and Might. */
final class RulesAnalyzer extends Analyzer {
    /** Each has its twin in {@code stemmers.js}. Other languages are searched by whole words and their beginnings. */
    private static final Map<String, UnaryOperator<TokenStream>> STEMMERS = Map.of(
            "en", PorterStemFilter::new,
            "fr", FrenchLightStemFilter::new,
            "de", GermanLightStemFilter::new,
            "es", SpanishLightStemFilter::new,
            "it", ItalianLightStemFilter::new);

    private final String language;

    RulesAnalyzer(String languageTag) {
        this.language = languageTag.split("-", -1)[0].toLowerCase(Locale.ROOT);
    }

    String language() {
        return language;
    }

    @Override
    protected TokenStreamComponents createComponents(String field) {
        var words = new WordTokenizer();
        var pairs = new CJKBigramFilter(words, CJKBigramFilter.HAN, true);
        return new TokenStreamComponents(
                words, STEMMERS.getOrDefault(language, stream -> stream).apply(pairs));
    }

    List<String> terms(String text) {
        List<String> terms = new ArrayList<>();
        try (TokenStream stream = tokenStream("", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                terms.add(term.toString());
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return terms;
    }
}
