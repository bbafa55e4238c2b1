package tomewright.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;

class LargeInputTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(strings = {"[a ", "[a](", "*a ", "<a ", "[^a ", "`` ` "})
    void showsThousandsOfUnclosedMarksInMarkdown(String mark) {
        assertThat(OneFile.page(root, "md", mark.repeat(10_000) + "end").text()).endsWith("end");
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
}
