package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            *,          bow,        true
            *,          hull/bow,   false
            **,         hull/bow,   true
            */index,    hull/index, true
            b?w,        bow,        true
            b?w,        b/w,        false
            ?,          🐟,         true
            [a-c]ow,    bow,        true
            [!a-c]ow,   bow,        false
            [!a-c]ow,   row,        true
            a[,         a[,         true
            a.b,        axb,        false
            bow,        bows,       false
            """)
    void matchesWholePaths(String pattern, String path, boolean expected) {
        assertThat(new Glob(pattern).matches(path)).isEqualTo(expected);
    }

    @Test
    void thePrefixEndsAtTheFirstWildcard() {
        assertThat(new Glob("hull/b?w/*").prefix()).isEqualTo("hull/b");
    }

    @Test
    void manyStarsDoNotMakeItBacktrack() {
        assertThat(new Glob("*a".repeat(60) + "b").matches("a".repeat(200))).isFalse();
    }
}
