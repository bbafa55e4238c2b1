package tomewright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.problem.Excerpt;
import tomewright.raw.Json;

class StringsTest {
    private static final String COUNTS = "{'oars': {'one': 'an oar', 'other': '{count} oars'}}";

    @Test
    void keysAreDottedOrNestedAndALaterFileWins() {
        Strings strings = strings("{'nav': {'next': 'On', 'back': 'Back'}}", "{'nav.next': 'Ahead'}");

        assertThat(strings.under("nav.")).isEqualTo(Map.of("next", "Ahead", "back", "Back"));
        assertThat(strings.get("nav.up")).isEqualTo("nav.up");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {a} and {b}   | {b} and 2
            {c} stays     | {c} stays
            { {b} }       | { 2 }
            open {b       | open {b
            """)
    void placeholdersAreFilledOnce(String pattern, String filled) {
        assertThat(Strings.fill(pattern, Map.of("a", "{b}", "b", "2")::get)).isEqualTo(filled);
    }

    @Test
    void aCountChoosesItsForm() {
        assertThat(strings(COUNTS).count("oars", 1)).isEqualTo("an oar");
        assertThat(strings(COUNTS).count("oars", 0)).isEqualTo("0 oars");
    }

    @Test
    void oneFormInALaterFileReplacesBothEarlierOnes() {
        assertThat(strings(COUNTS, "{'oars': '{count} kürek'}").count("oars", 2))
                .isEqualTo("2 kürek");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0         | +0
            999       | +999
            1234567.5 | +1.234.567,5
            -1000     | −1.000
            """)
    void numbersHaveTheMarksOfTheLanguage(double number, String written) {
        assertThat(strings("{'number': {'decimal': ',', 'group': '.'}}").signed(number))
                .isEqualTo(written);
    }

    private static Strings strings(String... files) {
        return Strings.of(
                "en",
                List.of(),
                Arrays.stream(files)
                        .flatMap(file -> Json.parse(Excerpt.ofFile("en.json", file.replace('\'', '"'))).stream())
                        .map(node -> node.asMapping("strings"))
                        .toList());
    }
}
