package tomewright.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.problem.Excerpt;
import tomewright.problem.Location;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;

class YamlTest {

    @ParameterizedTest
    @ValueSource(strings = {"No", "010", "1e3", "1_000", "2020-01-02", "12:30"})
    void leavesScalarsAsText(String word) {
        assertThat(read("a: " + word).text("a")).contains(word);
    }

    @Test
    void tellsNullFromItsName() {
        assertThat(read("{a: null, b: ~, c: , d: 'null', e:}").filled())
                .map(Node.Member::key)
                .containsExactly("d");
    }

    @Test
    void mergesBelowItsOwnKeys() {
        assertThat(read("a: &x {p: 1, q: 1}\nb: &y {q: 2, r: 2}\nc: {<<: [*x, *y], p: 3}")
                        .text("c"))
                .contains("p: 3, q: 1, r: 2");
    }

    @Test
    void placesValuesAfterEmoji() {
        Node.Mapping read = read("a: " + "🌊".repeat(2_000) + "\nb: here");

        assertThat(read.get("b").orElseThrow().position().locate())
                .isEqualTo(new Location("a.yaml", 2, 4, "b: here", 3));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            a: Hit: hard => a colon inside a value
            a: 'open => never closed
            a: *Hit* hard => begins with a mark
            a: *nowhere => no anchor
            a: {@dice 1d4} => begins with a mark
            a: ![Gull](gull.png) => begins with a mark
            a: !Beware reefs => begins with a mark
            {a: It bites, hard} => a key without a value
            {a: It bites, hard, b: 1} => a key without a value
            {a: 1, a: 2} => given twice
            a: [1, 2 => bracket is not closed
            """)
    void explainsWhatItRefuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Rejection.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a: tar # 2 barrels", "a: 3 #2024", "a: tar #todo", "a: 'Buoy #2'"})
    void takesOrdinaryCommentsInSilence(String text) {
        var problems = new Problems();

        Yaml.parse(Excerpt.ofFile("a.yaml", text), problems);

        assertThat(problems.toList()).isEmpty();
    }

    @Test
    void namesANoBreakSpaceAfterAKey() {
        assertThatThrownBy(() -> read("a:\u00a01\nb: 2")).hasMessageContaining("no-break space");
    }

    @Test
    void limitsWhatAliasesRepeat() {
        String text = IntStream.range(1, 25)
                .mapToObj(n -> "k" + n + ": &k" + n + " [*k" + (n - 1) + ", *k" + (n - 1) + "]")
                .collect(Collectors.joining("\n", "k0: &k0 x\n", ""));

        assertThatThrownBy(() -> read(text))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("limit of 1000000 nodes");
    }

    private static Node.Mapping read(String text) {
        return Yaml.parseMapping(Excerpt.ofFile("a.yaml", text), "the file");
    }
}
