package tomewright.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.problem.Excerpt;
import tomewright.raw.Yaml;

class LargeInputTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a ",
                "[a](",
                "*a ",
                "<a ",
                "[^a ",
                "`` ` ",
                "<? a ",
                "<![CDATA[ ",
                "<!A ",
                "[a](b (",
                "http://a)"
            })
    void showsThousandsOfUnclosedMarksInMarkdown(String mark) {
        assertThat(OneFile.page(root, "md", "so " + mark.repeat(10_000) + "end").text())
                .endsWith("end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*a ", "`a ", "|a ", ":a:`b "})
    void showsThousandsOfUnclosedMarksInRst(String mark) {
        assertThat(OneFile.page(root, "rst", mark.repeat(10_000) + "end").text())
                .endsWith(mark + "end");
    }

    @Test
    void readsALongMarkdownTable() {
        assertThat(OneFile.page(root, "md", "|a|b|\n|-|-|\n" + "|1|2|\n".repeat(20_000))
                        .select("tbody tr"))
                .hasSize(20_000);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            a.md => "> "
            a.md => <div>
            a.rst => "- "
            a.yaml => [
            a.json => [
            """)
    void namesTheLimitOfNesting(String file, String opening) {
        BuiltSite site = OneFile.build(root, file, opening.repeat(150) + "1");

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.problems()).singleElement().asString().startsWith(file).contains("limit of 100 levels");
    }

    @Test
    void readsOneLongWordOfYaml() {
        String word = "🌊a".repeat(2_000_000);

        assertThat(Yaml.parse(Excerpt.ofFile("a.yaml", word)).get(0).flatten()).hasSameSizeAs(word);
    }

    @Test
    void namesTheLimitOfTextThatAliasesRepeat() {
        BuiltSite site =
                OneFile.build(root, "a.yaml", "a: &a " + "x".repeat(10_000) + "\nb: [" + "*a,".repeat(1_001) + "]");

        assertThat(site.problems())
                .singleElement()
                .asString()
                .startsWith("a.yaml")
                .contains("limit of 10000000 characters");
    }

    @ParameterizedTest
    @CsvSource({"99, 0", "101, 1"})
    void countsADirectiveAsOneLevel(int levels, int status) {
        String notes = IntStream.range(0, levels)
                .mapToObj(level -> " ".repeat(level) + ".. note::\n\n")
                .collect(Collectors.joining());

        assertThat(OneFile.build(root, "a.rst", notes + " ".repeat(levels) + "a")
                        .status())
                .isEqualTo(status);
    }
}
