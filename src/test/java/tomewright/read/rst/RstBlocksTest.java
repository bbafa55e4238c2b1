package tomewright.read.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class RstBlocksTest {
    @TempDir
    Path root;

    @Test
    void ranksTitlesByFirstUse() {
        Element page = OneFile.page(root, "rst", """
                =====
                Tides
                =====

                Ebb
                ~~~

                Slack
                -----

                Flood
                ~~~~~
                """);

        assertThat(page.select("h1").eachText()).containsExactly("Tides");
        assertThat(page.select("h2").eachText()).containsExactly("Ebb", "Flood");
        assertThat(page.select("h3").eachText()).containsExactly("Slack");
    }

    @Test
    void nestsBullets() {
        Element page = OneFile.page(root, "rst", "- hull\n\n  * keel\n  * ribs\n- mast");

        assertThat(page.select("ul ul li").eachText()).containsExactly("keel", "ribs");
        assertThat(page.select("article > ul > li").eachText()).containsExactly("hull keel ribs", "mast");
    }

    @Test
    void numbersListsInEveryWay() {
        Element page = OneFile.page(root, "rst", "(c) row\n(d) bail\n\ni. pray\nii. swim\n\n#. float");

        assertThat(page.select("ol").eachAttr("type")).containsExactly("a", "i");
        assertThat(page.select("ol").eachAttr("start")).containsExactly("3");
        assertThat(page.select("ol li").eachText()).containsExactly("row", "bail", "pray", "swim", "float");
    }

    @Test
    void takesAnInitialForProse() {
        Element page = OneFile.page(root, "rst", "A. Gull was\nhere.");

        assertThat(page.select("article > p").eachText()).containsExactly("A. Gull was here.");
    }

    @Test
    void readsDefinitionFieldAndOptionLists() {
        Element page = OneFile.page(root, "rst", "Port\n  Left.\n\n:Crew: Nine\n  or ten\n\n--fast  Hurry.");

        assertThat(page.select("dt").eachText()).containsExactly("Port", "Crew", "--fast");
        assertThat(page.select("dd").eachText()).containsExactly("Left.", "Nine or ten", "Hurry.");
    }

    @Test
    void attributesAQuotation() {
        Element page = OneFile.page(root, "rst", "She said:\n\n  Row.\n\n  -- The mate");

        assertThat(page.select("blockquote .attribution").eachText()).containsExactly("The mate");
    }

    @Test
    void leavesALiteralBlockAsTyped() {
        Element page = OneFile.page(root, "rst", "Signal::\n\n  *one*\n    two");

        assertThat(page.select("article > p").eachText()).containsExactly("Signal:");
        assertThat(page.select("pre").eachText()).containsExactly("*one*\n  two");
    }

    @Test
    void breaksALineBlock() {
        assertThat(OneFile.page(root, "rst", "| Heave\n| Ho")
                        .expectFirst("article > p")
                        .html())
                .isEqualTo("Heave<br>Ho");
    }

    @Test
    void hidesComments() {
        Element page = OneFile.page(root, "rst", ".. to do\n   later\n\n..\n\n   Quoted.");

        assertThat(page.select("blockquote").eachText()).containsExactly("Quoted.");
        assertThat(page.select("article > p").eachText()).isEmpty();
    }

    @Test
    void makesBoxes() {
        Element page = OneFile.page(root, "rst", """
                .. warning:: Reefs
                   ahead.

                .. sidebar:: Knots

                   Learn three.
                """);

        assertThat(page.select(".aside.warning > p:last-child").eachText()).containsExactly("Reefs ahead.");
        assertThat(page.select(".aside.sidebar > p").eachText()).containsExactly("Knots", "Learn three.");
    }

    @Test
    void givesClasses() {
        Element page = OneFile.page(root, "rst", ".. rst-class:: wide\n\nOne.\n\n.. container:: boxed\n\n   Two.");

        assertThat(page.select(".wide").eachText()).containsExactly("One.");
        assertThat(page.select(".boxed").eachText()).containsExactly("Two.");
    }

    @Test
    void captionsAFigure() {
        Element page = OneFile.page(root, "rst", ".. figure:: https://example.org/g.png\n   :alt: Gull\n\n   A thief.");

        assertThat(page.select("figure img").eachAttr("alt")).containsExactly("Gull");
        assertThat(page.select("figcaption").eachText()).containsExactly("A thief.");
    }

    @Test
    void captionsCode() {
        Element page = OneFile.page(root, "rst", ".. code-block:: text\n   :caption: Flags\n\n   N C");

        assertThat(page.select(".rubric").eachText()).containsExactly("Flags");
        assertThat(page.select("pre").eachText()).containsExactly("N C");
    }

    @Test
    void warnsOfAnOptionThatWouldVanish() {
        BuiltSite site = OneFile.build(root, "a.rst", ".. container::\n   :crew: nine\n\n   Text.");

        assertThat(site.problems()).containsExactly("a.rst:2:4: warning: unknown option \"crew\"");
    }

    @Test
    void warnsOfADirectiveWithOneColon() {
        BuiltSite site = OneFile.build(root, "a.rst", "Text.\n\n.. note: Reefs");

        assertThat(site.problems())
                .containsExactly(
                        "a.rst:3:1: warning: this looks like a directive, but it is a comment, so it is not shown");
    }

    @Test
    void showsTheTextOfAnUnknownDirective() {
        BuiltSite site = OneFile.build(root, "a.rst", ".. shanty:: Haul\n\n   Away.");

        assertThat(site.text("a")).contains("Haul Away.");
        assertThat(site.problems()).singleElement().asString().contains("unknown directive");
    }
}
