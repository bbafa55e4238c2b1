package tomewright.kind.dnd5e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FULL      |  1 | [2]
            FULL      |  5 | [4, 3, 2]
            FULL      |  9 | [4, 3, 3, 3, 1]
            FULL      | 17 | [4, 3, 3, 3, 2, 1, 1, 1, 1]
            FULL      | 20 | [4, 3, 3, 3, 3, 2, 2, 1, 1]
            FULL      | 25 | [4, 3, 3, 3, 3, 2, 2, 1, 1]
            HALF      |  1 | []
            HALF      |  2 | [2]
            HALF      |  5 | [4, 2]
            HALF      | 19 | [4, 3, 3, 3, 2]
            ARTIFICER |  1 | [2]
            ARTIFICER |  3 | [3]
            THIRD     |  2 | []
            THIRD     |  4 | [3]
            THIRD     | 13 | [4, 3, 2]
            THIRD     | 20 | [4, 3, 3, 1]
            """)
    void slotsFollowTheStandardTables(Caster caster, int level, String slots) {
        assertThat(caster.slots().at(level)).hasToString(slots);
    }

    @Test
    void pactMagicHasFewSlotsOfOneLevel() {
        assertThat(IntStream.of(1, 2, 10, 11, 16, 17).map(Arithmetic::pactSlots))
                .containsExactly(1, 2, 2, 3, 3, 4);
        assertThat(IntStream.of(1, 2, 3, 8, 9, 20).map(Arithmetic::pactSlotLevel))
                .containsExactly(1, 1, 2, 4, 5, 5);
    }
}
