package tomewright.read.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class RstInlinesTest {
    @TempDir
    Path root;

    @Test
    void stylesWords() {
        Element page = OneFile.page(root, "rst", "*a* **b** ``*c*`` :sup:`d` `e`:sub:");

        assertThat(page.select("em").eachText()).containsExactly("a");
        assertThat(page.select("strong").eachText()).containsExactly("b");
        assertThat(page.select("code").eachText()).containsExactly("*c*");
        assertThat(page.select("sup").eachText()).containsExactly("d");
        assertThat(page.select("sub").eachText()).containsExactly("e");
    }

    @Test
    void leavesMarksThatOpenNothing() {
        Element page = OneFile.page(root, "rst", "2*3*4, a * b, '*', \\*c* and *d");

        assertThat(page.select("article > p").eachText()).containsExactly("2*3*4, a * b, '*', *c* and *d");
        assertThat(page.select("em").eachText()).isEmpty();
    }

    @Test
    void joinsAtAnEscapedSpace() {
        Element page = OneFile.page(root, "rst", "*row*\\ ing");

        assertThat(page.select("article > p").eachText()).containsExactly("rowing");
    }

    @Test
    void keepsBackslashesInCodeAndMathematics() {
        Element page = OneFile.page(root, "rst", ":math:`\\pi` :code:`a\\b`");

        assertThat(page.select("code").eachText()).containsExactly("\\pi", "a\\b");
    }

    @Test
    void followsEveryFormOfLink() {
        Element page = OneFile.page(root, "rst", """
                `One <https://example.org/1>`_, two_, `the third`_, four__.

                .. _two: https://example.org/2
                .. _The Third: two_
                __ https://example.org/4
                """);

        assertThat(page.select("article > p a").eachAttr("href"))
                .containsExactly(
                        "https://example.org/1",
                        "https://example.org/2",
                        "https://example.org/2",
                        "https://example.org/4");
    }

    @Test
    void numbersFootnotesAroundThoseThatAreTaken() {
        Element page = OneFile.page(root, "rst", "[#]_ [1]_ [*]_\n\n.. [1] Fixed.\n.. [#] Free.\n.. [*] Starred.");

        assertThat(page.select("sup a").eachText()).containsExactly("[2]", "[1]", "[*]");
        assertThat(page.select("#note-2").eachText()).containsExactly("[2] Free.");
    }

    @Test
    void substitutes() {
        Element page = OneFile.page(root, "rst", "|ship| |c|\n\n.. |Ship| replace:: the *Tern*\n.. |c| unicode:: U+A9");

        assertThat(page.select("article > p").eachText()).containsExactly("the Tern ©");
        assertThat(page.select("em").eachText()).containsExactly("Tern");
    }

    @Test
    void prefersTheSubstitutionWithTheSameCase() {
        Element page = OneFile.page(root, "rst", "|M| |m|\n\n.. |M| replace:: miles\n.. |m| replace:: meters");

        assertThat(page.select("article > p").eachText()).containsExactly("miles meters");
    }

    @Test
    void warnsOfAMissingSubstitution() {
        BuiltSite site = OneFile.build(root, "a.rst", "The |ship| sails.");

        assertThat(site.problems()).containsExactly("a.rst:1:5: warning: there is no substitution \"ship\"");
    }

    @Test
    void refusesASubstitutionThatHoldsItself() {
        BuiltSite site = OneFile.build(root, "a.rst", "|a|\n\n.. |a| replace:: x |a|");

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.report()).contains("limit of 100 levels");
    }
}
