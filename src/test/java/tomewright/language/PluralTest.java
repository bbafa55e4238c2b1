package tomewright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluralTest {
    private static final double[] COUNTS = {
        0, 0.5, 1, 1.1, 1.5, 2, 2.3, 3, 4, 5, 6, 7, 10, 11, 12, 14, 19, 20, 21, 22, 25, 100, 101, 102, 103, 111, 1e6
    };

    /** A sign for each category: zero, one, two, few, many, other. */
    private static final String SIGNS = "012fm.";

    /** Each row is what {@code Intl.PluralRules} selects for the counts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ..1........................ | en de nl sv fi hu tr el eo
            ........................... | id ja km ko lo ms my th vi yue zh
            11111.....................m | fr pt pt-BR
            ..1.......................m | pt-PT ca es it
            111........................ | am bn fa gu hi kn zu
            .1111...................... | da
            ..11..............1...1.... | is mk
            m.1..f.ffmmmmmmmmm1fmm1ffmm | be ru uk
            ..11.ffff.........1f..1ff.. | bs hr sr
            m.1..f.ffmmmmmmmmmmfmmmffmm | pl
            .m1mmfmff.................. | cs sk
            .f1ff2fff.............12f.. | sl
            .m1mmfmfffff......1ff.1ff.. | lt
            ff1ffffffffffffff.....ffff. | ro
            .11..2..................... | he
            ..1..2.ffffmm.............. | ga
            0.1..2.f..m................ | cy
            0.1..2.ffffffmmmmmmmm...fm. | ar
            """)
    void javaCountsAsBrowsersDo(String expected, String languages) {
        for (String language : languages.split(" ", -1)) {
            assertThat(Arrays.stream(COUNTS)
                            .mapToObj(count -> String.valueOf(
                                    SIGNS.charAt(Arrays.asList(Plural.values()).indexOf(Plural.of(language, count)))))
                            .collect(Collectors.joining()))
                    .as(language)
                    .isEqualTo(expected);
        }
    }
}
