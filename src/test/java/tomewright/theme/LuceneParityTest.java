package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.search.LuceneReference;

/** The browser must treat a query exactly as Lucene treated the text, and score it as Lucene would. */
class LuceneParityTest extends BrowserTest {
    private static final String SCRIPTS =
            "Épée Größe ŒUVRE İstanbul Ὀδυσσεύς ΟΔΟΣ ёлка й ﬁre Ｆｕｌｌ 1/4 ½ 3d6+2 a/b l’été snake_case 火球术 ファイア・ボール 불덩이 𠮷野家 x火y क्षत्रिय 🐉 "
                    + "z".repeat(70);

    private static final String STEMS =
            "h y ag fe sk bou cry hop fil fall happ tann conn cheval rel analog gener troubl siz agr fol mol luc actual qualifi communi administr marchand spiel amic";
    private static final String ENDINGS =
            " s es ies sses ed eed ied ing ating bling izing y ly e ll lle ational tional ency ancy izer ably ally ently ely ously ization ation ator alism "
                    + "iveness fulness ousness ality ivity ability ogy icate ative alize icity ical ful ness al ance er ic able ant ement ment ent sion tion ion ou ism ate ous ive ize "
                    + "x aux eaux issement issant ivement ficatrice ficateur catrice cateur atrice ateur trice teuse teur euse nnelle nnel ique esse inage isation ition ie ée er re ées "
                    + "ern em en est st ts a o as os eses ces he hi ia io ii";

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr", "de-CH", "es", "it", "ja"})
    void termsAreTheSame(String language) {
        String words = Arrays.stream(STEMS.split(" ", -1))
                .flatMap(stem -> Arrays.stream(ENDINGS.split(" ", -1)).map(ending -> stem + ending))
                .collect(Collectors.joining(" "));
        project.file("site/site.yaml", "languages: [" + language + "]").file("content/index.md", "# Home");
        open("");

        Object terms = page.evaluate("""
                async ([url, text]) => {
                  const index = await (await import(url)).Index.open();
                  return index.analyse(text).map(({ term, position }) => `${term}@${position}`).join(" ");
                }""", List.of(host.url("search/index.js"), SCRIPTS + " " + words));

        assertThat(((String) terms).split(" ", -1))
                .containsExactlyElementsOf(LuceneReference.terms(language, SCRIPTS + " " + words));
    }

    @Test
    void textScoresAreTheSame() {
        var random = new Random(7);
        List<String> vocabulary =
                List.of("fire", "fires", "burning", "cold", "the", "épée", "Epee", "火球", "球", "wards", "1/4", "reed");
        IntFunction<String> words = count -> random.ints(count, 0, vocabulary.size())
                .mapToObj(vocabulary::get)
                .collect(Collectors.joining(" "));
        project.file(
                "content/creatures/all.yaml",
                IntStream.range(0, 60)
                        .mapToObj(i -> "- {name: " + words.apply(2) + " " + i + ", text: " + words.apply(1 + i * i / 4)
                                + ", traits: [{name: " + words.apply(1 + i % 3) + "}]}\n")
                        .collect(Collectors.joining()));
        open("");

        for (String query : List.of("fire ", "burned ward ", "EPEE froide ", "火球 ", "the cold 1/4 reeds ")) {
            List<?> scores = (List<?>) page.evaluate("""
                    async ([root, text]) => {
                      const [{ Index }, { readQuery }, { scoreWord, FIELD_WEIGHTS }] =
                        await Promise.all(["index", "query", "text"].map((name) => import(`${root}search/${name}.js`)));
                      const index = await Index.open();
                      const byWord = (await readQuery(index, `"${text}"`)).words.map((word) => scoreWord(index, word));
                      return [FIELD_WEIGHTS, Array.from(byWord[0], (_, i) => byWord.reduce((sum, each) => sum + each[i], 0))];
                    }""", List.of(host.url(""), query));
            double[] inBrowser = ((List<?>) scores.get(1))
                    .stream()
                            .mapToDouble(score -> ((Number) score).doubleValue())
                            .toArray();

            assertThat(Arrays.stream(inBrowser).filter(score -> score > 0).count())
                    .as(query)
                    .isGreaterThan(20);
            assertThat(inBrowser)
                    .as(query)
                    .containsExactly(
                            LuceneReference.scores(project.root(), query, (Map<?, ?>) scores.get(0)), within(1e-4));
        }
    }
}
