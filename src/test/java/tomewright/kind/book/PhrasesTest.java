package tomewright.kind.book;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            tar, rope, and nails => tar|rope|nails
            sight 1,000 ft. (dim, grey); smell => sight 1,000 ft. (dim, grey)|smell
            cold; fire, acid, and force from spells => cold|fire, acid, and force from spells
            """)
    void splitsLists(String text, String items) {
        assertThat(String.join("|", Phrases.items(text))).isEqualTo(items);
    }

    @Test
    void findsARemarkOnlyAtTheEnd() {
        assertThat(Phrases.noted("beast (eel (giant))")).contains(new Phrases.Noted("beast", "eel (giant)"));
        assertThat(Phrases.noted("beast (eel) or plant (kelp)")).isEmpty();
    }
}
