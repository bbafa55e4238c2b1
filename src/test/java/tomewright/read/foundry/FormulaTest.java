package tomewright.read.foundry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Map<String, String> VARIABLES = Map.of("mod", "-1", "prof", "3", "item.level", "5");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1d6 + @mod                        | 1d6 - 1
            1d6 + @mod + 1                    | 1d6
            2 + 1d4[fire] + @prof # Burning   | 1d4 + 5
            8 + @prof - @mod                  | 12
            (floor(@item.level / 2))d8        | 2d8
            max(1, @mod) * 10 + ceil(7 / 2)   | 14
            1d20 - 1d4                        | 1d20 - 1d4
            @scale.rogue.sneak-attack + @prof | @scale.rogue.sneak_attack + 3
            1 / 0                             | 1 / 0
            (1d6                              | (1d6
            """)
    void fillsInVariablesAndDoesTheArithmetic(String written, String simplified) {
        assertThat(Formula.of(written, path -> Optional.ofNullable(VARIABLES.get(path)))
                        .text())
                .isEqualTo(simplified);
    }
}
