package tomewright.kind.book;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            12 => 12
            −3 => -3
            2,500 => 2500
            2 500 => 2500
            2,5 => 2.5
            0,125 => 0.125
            .5 => 0.5
            1/8 => 0.125
            3/4 => 0.75
            2½ => 2.5
            """)
    void readsNumbersAsTyped(String text, double number) {
        assertThat(Numerals.parse(text)).hasValue(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "1e3", "1/0", "20/60", "12/4", "1.2.3", "NaN"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(Numerals.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            0 => 0
            0.125 => 1/8
            0.75 => 0.75
            12 => 12
            """)
    void printsRatings(double number, String text) {
        assertThat(Numerals.fraction(number)).isEqualTo(text);
    }

    @Property(seed = "31")
    void readsWhatItPrints(@ForAll @IntRange(min = -1_000_000, max = 1_000_000) int hundredths) {
        assertThat(Numerals.parse(Numerals.plain(hundredths / 100.0))).hasValue(hundredths / 100.0);
    }
}
