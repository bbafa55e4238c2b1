package tomewright.read.fivetools.copy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({"1 + 2 * 3, 7", "(1 + 2) * -3, -9", "1/8, 0.125", "8 - 2 - -1, 7", "Math.floor(7 / 2) + .5, 3.5"})
    void worksOut(String formula, double expected) {
        assertThat(Formula.evaluate(formula)).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 +", "(1", "1)", "1 / 0", "two", "1 2"})
    void hasNoValueForWhatIsNoFormula(String text) {
        assertThat(Formula.evaluate(text)).isEmpty();
    }

    @Test
    void survivesDeepBrackets() {
        assertThat(Formula.evaluate("(-".repeat(100_000) + "1")).isEmpty();
    }
}
