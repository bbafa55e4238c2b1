package tomewright.read.fivetools.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.raw.Data;

class RegexTest {
    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            {@hit (\\d)} => a {@hit 4} => <$1|$&|$$|$2|$10> => a <4|{@hit 4}|$|$2|40>
            a{2} => aaa => \\ => \\a
            [[&&]+ => a[&b => - => a-b
            [^]\\h => ahb => - => -b
            [^a\\]]$ => a]b => - => a]-
            (?<x>b)(c)? => abd => $<x>$2$`$' => abadd
            \\b(o)\\1|^x => x oo => - => - -
            """)
    void replacesAsJavaScriptDoes(String pattern, String text, String with, String expected) {
        assertThat(regex(pattern).replace(text, with)).isEqualTo(expected);
        assertThat(problems.toList()).isEmpty();
    }

    @Test
    void takesAnInvalidOneForPlainText() {
        assertThat(regex("(a").replace("b(a", "c")).isEqualTo("bc");
        assertThat(problems.toList()).singleElement().asString().contains("not a valid regular expression");
    }

    @Test
    @Timeout(30)
    void givesUpRatherThanHangOrOverflow() {
        String text = "a".repeat(200_000);
        for (String pattern :
                List.of("(.*a){20}b", "(a|b)*c", "$" + "(|)".repeat(60) + "(?!)", "(^{999999999}){99}b")) {
            assertThat(regex(pattern).replace(text, "x")).isEqualTo(text);
        }
        assertThat(problems.toList()).singleElement().asString().contains("too many steps");
    }

    private Regex regex(String pattern) {
        return new Regex(Data.ofText(pattern, Position.of("a.json")), "", new Budget(), problems);
    }
}
