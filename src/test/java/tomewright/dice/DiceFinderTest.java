package tomewright.dice;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.read.Scraps;

class DiceFinderTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            takes 9 (2d6 + 2) cold => 2d6 + 2
            a d12, or 1d4+1d6. => d12|1d4+1d6
            roll d% or 2d% => d%|2d%
            1d4 + 1,000 coins => 1d4
            1d6 - 2nd try => 1d6
            +7 to hit, or –1 to hit => +7|–1
            Melee Attack Roll: +3 => +3
            +3, reach 10 ft. => +3
            受到2d8点 => 2d8
            """)
    void findsRolls(String text, String rolls) {
        assertThat(DiceFinder.find(text, Notation.FOUNDRY))
                .map(found -> text.substring(found.start(), found.end()))
                .containsExactly(rolls.split("\\|", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a +2 oar", "3d printing", "cod20", "2d6ish", "1001d4", "1,001d4", "v1.2d4"})
    void findsNoneInOtherWords(String text) {
        assertThat(DiceFinder.find(text, Notation.FOUNDRY)).isEmpty();
    }

    @Test
    void rollsABonusOnATwentySidedDie() {
        assertThat(DiceFinder.find("−2 to hit", Notation.FOUNDRY))
                .containsExactly(new DiceFinder.Found(0, 2, Dice.d20(-2)));
    }

    @Property(seed = "41", tries = 1_000)
    void findsOnlyWhatTheNotationReads(@ForAll("formulas") String text, @ForAll Notation notation) {
        for (DiceFinder.Found found : DiceFinder.find(text, notation)) {
            assertThat(notation.parse(text.substring(found.start(), found.end())))
                    .contains(found.dice());
        }
    }

    @Provide
    Arbitrary<String> formulas() {
        return Scraps.of(
                10,
                "2d6",
                "d",
                "0",
                "3",
                "9999999",
                ".",
                ",",
                " ",
                "+",
                "*",
                "(",
                ")",
                "k",
                "r",
                "x",
                "e",
                "h",
                "<",
                "explode(");
    }
}
