package tomewright.kind.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.dice.DiceSum;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.read.Scraps;

class StatsTest {

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            Action => 1 => ACTION
            1 Bonus Action => 1 => BONUS_ACTION
            10 min. => 10 => MINUTE
            an hour => 1 => HOUR
            3 rounds => 3 => ROUND
            """)
    void readsTimes(String text, double amount, Stat.TimeUnit unit) {
        assertThat(Stats.TIME.read(text)).isEqualTo(new Stat.Time(amount, unit, null));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            45 => 45 => FEET
            45' => 45 => FEET
            1/2 mile => 0.5 => MILES
            4,5 m => 4.5 => METERS
            2 km => 2 => KILOMETERS
            """)
    void readsDistances(String text, double amount, Stat.LengthUnit unit) {
        assertThat(Stats.DISTANCE.read(text)).isEqualTo(new Stat.Distance(amount, unit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Special", "20/60 ft.", "5/15", "2 leagues"})
    void keepsARangeThatFitsNoStructure(String text) {
        assertThat(Stats.RANGE.read(text)).isEqualTo(new Value.Worded(text, null));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            kelp => 0 => false
            amber worth 1,200+ GP, which the spell consumes => 1200 => true
            a 5 sp hook and a 2 gp line, not consumed => 2.5 => false
            """)
    void findsTheCostOfMaterials(String materials, double gold, boolean consumed) {
        assertThat(Stats.COMPONENTS.read("V, M (" + materials + ")"))
                .isEqualTo(new Stat.Components(true, false, true, materials, gold, consumed));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            0 => 0 => 10 => 2
            ½ => 0.5 => 100 => 2
            5 => 5 => 1800 => 3
            CR 17 => 17 => 18000 => 6
            30 => 30 => 155000 => 9
            4 (1,000 XP) => 4 => 1000 => 2
            """)
    void derivesRewards(String text, double rating, int xp, int proficiency) {
        assertThat(Stats.CHALLENGE.read(text)).isEqualTo(new Stat.Challenge(rating, xp, proficiency));
    }

    @Test
    void keepsWordingWithTheStatBehindIt() {
        String text = "13 (XP 10,000, or 11,500 in lair; PB +5)";

        assertThat(Stats.CHALLENGE.read(text)).isEqualTo(new Value.Worded(text, new Stat.Challenge(13, 10_000, 5)));
    }

    @Test
    void takesUntilDispelledForPermanent() {
        assertThat(Stats.DURATION.read("Until dispelled").meaning())
                .isEqualTo(new Stat.Duration(Stat.Duration.Type.PERMANENT, null, false));
    }

    @Test
    void letsAGivenAverageStand() {
        assertThat(Stats.HIT_POINTS.read("20 (2d4)")).isEqualTo(new Stat.HitPoints(20, new DiceSum(Map.of(4, 2L), 0)));
    }

    @Property(seed = "32", tries = 1_000)
    void keepsAllWordingThatItDoesNotUnderstand(@ForAll("wording") String text) {
        for (StatReader reader : List.of(
                Stats.TIME,
                Stats.RANGE,
                Stats.AREA,
                Stats.COMPONENTS,
                Stats.DURATION,
                Stats.SPEED,
                Stats.CHALLENGE,
                Stats.ARMOR_CLASS,
                Stats.HIT_POINTS,
                Stats.RANKS,
                Stats.BONUSES)) {
            if (reader.read(text) instanceof Value.Worded worded) {
                assertThat(worded.text()).isEqualTo(text);
            }
        }
    }

    @Provide
    Arbitrary<String> wording() {
        return Scraps.of(
                7, "0", "1", "999999", "½", "/", ",", ".", " ", "(", ")", "-", "d", "ft", "M", "gp", "XP", "fly",
                "hover", "self", "cone", "conc", "action");
    }
}
