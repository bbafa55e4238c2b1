package tomewright.read.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class HtmlInProseTest {
    @TempDir
    Path root;

    @Test
    void keepsFormatting() {
        Element page = OneFile.page(root, "md", "H<sub>2</sub>O, <b>*very*</b> wet");

        assertThat(page.select("sub").eachText()).containsExactly("2");
        assertThat(page.select("strong em").eachText()).containsExactly("very");
    }

    @Test
    void showsAPlaceholderAsTyped() {
        Element page = OneFile.page(root, "md", "Shout <your name> twice.");

        assertThat(page.select("article > p").eachText()).containsExactly("Shout <your name> twice.");
    }

    @Test
    void readsMarkdownBetweenTags() {
        Element page = OneFile.page(root, "md", "<details><summary>Cargo</summary>\n\n- tar\n- rope\n\n</details>");

        assertThat(page.select("details summary").eachText()).containsExactly("Cargo");
        assertThat(page.select("details li").eachText()).containsExactly("tar", "rope");
    }

    @Test
    void keepsAMarkdownImageInAFigure() {
        Element page = OneFile.page(
                root,
                "md",
                "<figure>\n\n![Gull](https://example.org/g.png)\n\n<figcaption>A thief</figcaption></figure>");

        assertThat(page.select("figure img").eachAttr("alt")).containsExactly("Gull");
        assertThat(page.select("figcaption").eachText()).containsExactly("A thief");
    }

    @Test
    void keepsAllOfPreformattedText() {
        Element page = OneFile.page(root, "md", "<div><pre>fore\n\naft\n\n</pre></div>");

        assertThat(page.select("pre").eachText()).containsExactly("fore\naft");
    }

    @Test
    void readsSpansOfCells() {
        Element page = OneFile.page(root, "md", "<table><tr><th colspan=2>Watch<tr><td>Dog<td>Middle</table>");

        assertThat(page.select("th").eachAttr("colspan")).containsExactly("2");
        assertThat(page.select("td").eachText()).containsExactly("Dog", "Middle");
    }

    @Test
    void readsGroupedTerms() {
        Element page = OneFile.page(root, "md", "<dl><div><dt>Port</dt><dd>Left</dd></div></dl>");

        assertThat(page.select("dt").eachText()).containsExactly("Port");
        assertThat(page.select("dd").eachText()).containsExactly("Left");
    }

    @Test
    void hidesComments() {
        Element page = OneFile.page(root, "md", "Shown.\n\n<!-- one\n\ntwo -->\n\nAlso <!-- three --> shown.");

        assertThat(page.select("article > p").eachText()).containsExactly("Shown.", "Also shown.");
    }

    @Test
    void dropsScriptsAndHandlers() {
        BuiltSite site = OneFile.build(root, "a.md", "<p onclick=steal()>Ahoy</p><script>steal()</script>");

        assertThat(site.main("a").html()).contains("Ahoy").doesNotContain("steal");
        assertThat(site.problems()).singleElement().asString().contains("<script> is not allowed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!-- draft", "<style>", "<textarea>", "<svg>"})
    void refusesToLoseTheTextAfterWhatIsNeverClosed(String opening) {
        BuiltSite site = OneFile.build(root, "a.md", "Before.\n\n" + opening + "\n\nAfter.\n");

        assertThat(site.problems())
                .contains("a.md:3:1: error: this HTML is never closed, so the text after it would be lost");
    }
}
