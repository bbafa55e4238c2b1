package tomewright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            Mate’s Épée => mates-epee
            +2 Oar (Long/Short) => 2-oar-long-short
            Straße => strasse
            Парус 2 => парус-2
            ../up => up
            ?! => entry
            """)
    void makesSlugs(String name, String slug) {
        assertThat(Names.slug(name)).isEqualTo(slug);
    }

    @Test
    void matchesNamesWhateverTheirTypography() {
        assertThat(Names.key(" MATE’S  Épée–Work ")).isEqualTo(Names.key("mate's epee-work"));
    }

    @Test
    void composesAsUnicodeDoes() {
        for (char c = 0; c < 0x2100; c++) {
            for (String text : List.of("e" + c, c + "e", c + "\u0301", "" + c + c)) {
                assertThat(Names.composed(text)).isEqualTo(Normalizer.normalize(text, Normalizer.Form.NFC));
            }
        }
    }

    @Test
    void ignoresSeparatorsInIdentifiers() {
        assertThat(List.of("Hit Points", "hit-points")).map(Names::identifier).containsOnly("hit_points");
    }

    @Test
    void sortsNumbersByValue() {
        assertThat(List.of("Deck 2", "deck 10", "Écu", "Fog"))
                .map(Names::sortKey)
                .isSorted();
    }

    @Property(seed = "51")
    void makesASlugThatAFileCanHave(@ForAll String name) {
        assertThat(Names.slug(name)).matches("[^-./\\\\\\s]+(-[^-./\\\\\\s]+)*");
        assertThat(Names.slug(name).getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(250);
    }
}
