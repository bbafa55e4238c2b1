package tomewright.dice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {

    @Test
    void bindsProductsTighterThanSums() {
        assertThat(Notation.FOUNDRY.parse("d8 − 2 × 3"))
                .contains(new Dice.Arithmetic(
                        '-', Dice.Pool.of(1, 8), new Dice.Arithmetic('*', new Dice.Constant(2), new Dice.Constant(3))));
    }

    @Test
    void chainsFoundrysModifiers() {
        assertThat(Notation.FOUNDRY.parse("5d8rr<3kl2"))
                .contains(Dice.Pool.of(
                        5, 8, new Modifier.Reroll(Modifier.Faces.atMost(2), true, 0), new Modifier.Keep(false, 2)));
    }

    @Test
    void takesANumberBeforeAComparisonForACap() {
        assertThat(Notation.FOUNDRY.parse("4d8x3>=7"))
                .contains(Dice.Pool.of(4, 8, new Modifier.Explode(Modifier.Faces.atLeast(7), true, 3)));
    }

    @Test
    void readsARerollByItsNotation() {
        assertThat(Notation.FOUNDRY.parse("3d8r3"))
                .contains(Dice.Pool.of(3, 8, new Modifier.Reroll(new Modifier.Faces(3, 3), false, 0)));
        assertThat(Notation.MAPTOOL.parse("3d8r3"))
                .contains(Dice.Pool.of(3, 8, new Modifier.Retry(3, Modifier.Retry.Outcome.UNTIL_PASSED)));
    }

    @Test
    void readsHeroDiceWithAFraction() {
        assertThat(Notation.MAPTOOL.parse("3.5d6b")).contains(new Dice.Hero(3.5, 6, true));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            5d8k2 => 5d8kh2
            5d8d1 => 5d8dl
            5d8s6 => 5d8cs>=6
            5d8l2 => 5d8min2
            5d8u7 => 5d8max7
            d% => 1D100
            (1 + 2)dF => 3df
            """)
    void meansTheSameInOtherWords(String maptool, String foundry) {
        assertThat(Notation.MAPTOOL.parse(maptool)).isPresent().isEqualTo(Notation.FOUNDRY.parse(foundry));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            FOUNDRY => 2d0
            FOUNDRY => 1.5d8
            FOUNDRY => 1d8 +
            FOUNDRY => 1d1x
            FOUNDRY => 1d4rr<5
            FOUNDRY => 600d4 + 401d6
            FOUNDRY => 2d8e
            MAPTOOL => 3d8k4
            MAPTOOL => 3d8d3
            MAPTOOL => 3d8kh1
            MAPTOOL => 3d8r9
            MAPTOOL => explode(2, 1)
            """)
    void refusesWhatCannotBeRolled(Notation notation, String text) {
        assertThat(notation.parse(text)).isEmpty();
    }

    @Test
    void rollsAThousandDice() {
        assertThat(Notation.FOUNDRY.parse("1000d4")).contains(Dice.Pool.of(1000, 4));
    }
}
