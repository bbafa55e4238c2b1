package tomewright.dice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiceSumTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            1d4 => 2
            3d8 + 6 => 19
            1d4 − 3 => -1
            1d6 + 1d8 => 8
            """)
    void averagesRoundingDown(String text, long average) {
        assertThat(DiceSum.parse(text).map(DiceSum::average)).contains(average);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            (lvl + 1) * 1d4 => 3 => 4d4
            (lvl)d8 + lvl => 2 => 2d8 + 2
            (LVL / 2)d6 => 5 => 2d6
            2d6 + (lvl - 3) * 1d6 - 1 => 4 => 3d6 - 1
            5 * lvl => 3 => 15
            """)
    void worksOutALevel(String formula, int level, String dice) {
        assertThat(DiceSum.atLevel(formula, level).map(DiceSum::toString)).contains(dice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "1d4 * 1d4", "4d6kh3", "1d6 / 0", "4dF", "1d6 * 999999 * 999999"})
    void refusesWhatIsNoPlainSum(String text) {
        assertThat(DiceSum.parse(text)).isEmpty();
    }
}
