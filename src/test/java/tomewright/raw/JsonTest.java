package tomewright.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.problem.Excerpt;
import tomewright.problem.Rejection;

class JsonTest {

    @Test
    void takesCommentsAndTrailingCommas() {
        assertThat(read("{\"a\": [1.50, true,], /* b */ \"c\": null,} // end"))
                .map(Node::flatten)
                .containsExactly("a: 1.50, true");
    }

    @Test
    void leavesItToTheFieldToRefuseNaN() {
        assertThat(read("[NaN]")).map(Node::flatten).containsExactly("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            [1 2] => Put a comma
            [1, 2 => Close every bracket
            {“a”: 1} => straight double quotes
            """)
    void givesARemedy(String text, String remedy) {
        assertThatExceptionOfType(Rejection.class)
                .isThrownBy(() -> read(text))
                .satisfies(rejection -> assertThat(rejection.problem().remedy()).contains(remedy));
    }

    private static List<Node> read(String text) {
        return Json.parse(Excerpt.ofFile("a.json", text));
    }
}
