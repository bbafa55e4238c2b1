package tomewright.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("anchor", "mast", "rudder", "rigging");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            ancor => anchor
            msat => mast
            RUDER => rudder
            riginng => rigging
            """)
    void findsTheWordWithinASlipOrTwo(String typed, String meant) {
        assertThat(Suggestions.nearest(typed, KNOWN)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "m", "keel", "ladders"})
    void offersNothingFarOff(String typed) {
        assertThat(Suggestions.nearest(typed, KNOWN)).isEmpty();
    }

    @Test
    void listsTheKnownWordsOtherwise() {
        assertThat(Suggestions.remedy("keel", KNOWN)).isEqualTo("Use one of: anchor, mast, rudder, rigging.");
    }
}
