package tomewright.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExcerptTest {

    @Test
    void knowsItsPlaceAfterCuttingAndJoining() {
        List<Excerpt> lines = Excerpt.ofFile("a.md", "one\n  two\n    three").lines();

        Excerpt joined = Excerpt.join(List.of(lines.get(2).strip(), lines.get(1).from(2)));

        assertThat(joined.text()).isEqualTo("three\ntwo");
        assertThat(joined.at(1).locate()).isEqualTo(new Location("a.md", 3, 6, "    three", 5));
        assertThat(joined.at(6).locate()).isEqualTo(new Location("a.md", 2, 3, "  two", 2));
    }

    @Test
    void knowsItsPlaceAfterDecoding() {
        Excerpt decoded = Excerpt.ofFile("a.yaml", "'it''s\n   wet'").decoded(1, "it's wet");

        assertThat(decoded.at(5).locate()).isEqualTo(new Location("a.yaml", 2, 4, "   wet'", 3));
    }

    @Test
    void quotesOnlyAPartOfALongLine() {
        Location place = Excerpt.ofFile("a.md", "a".repeat(500) + "!" + "b".repeat(500))
                .at(500)
                .locate();

        assertThat(place.column()).isEqualTo(501);
        assertThat(place.quote()).hasSize(160);
        assertThat(place.quote().charAt(place.caret())).isEqualTo('!');
    }
}
