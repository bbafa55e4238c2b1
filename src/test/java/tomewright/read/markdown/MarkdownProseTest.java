package tomewright.read.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;
import tomewright.read.OneFile;

class MarkdownProseTest {
    @TempDir
    Path root;

    @Test
    void stylesWords() {
        Element page = OneFile.page(root, "md", "*soft* **loud** ~~gone~~ `typed` &copy;");

        assertThat(page.select("p em").eachText()).containsExactly("soft");
        assertThat(page.select("p strong").eachText()).containsExactly("loud");
        assertThat(page.select("p s").eachText()).containsExactly("gone");
        assertThat(page.select("p code").eachText()).containsExactly("typed");
        assertThat(page.select("article > p").eachText()).containsExactly("soft loud gone typed ©");
    }

    @Test
    void readsBothFormsOfHeading() {
        Element page = OneFile.page(root, "md", """
                Tides
                =====

                Ebb
                ---

                ### Slack ###

                #hashtag
                """);

        assertThat(page.select("h1").eachText()).containsExactly("Tides");
        assertThat(page.select("h2").eachText()).containsExactly("Ebb");
        assertThat(page.select("h3").eachText()).containsExactly("Slack");
        assertThat(page.select("article > p").eachText()).containsExactly("#hashtag");
    }

    @Test
    void keepsTheFirstNumberOfAList() {
        Element page = OneFile.page(root, "md", "4. row\n5. bail");

        assertThat(page.select("ol").eachAttr("start")).containsExactly("4");
        assertThat(page.select("ol li").eachText()).containsExactly("row", "bail");
    }

    @Test
    void keepsBracketsThatAreNoLink() {
        Element page = OneFile.page(root, "md", "[aside] [a][b] ![c] [^d] [e]{.f} [1](see below)");

        assertThat(page.select("article > p").eachText())
                .containsExactly("[aside] [a][b] ![c] [^d] [e]{.f} [1](see below)");
        assertThat(page.select("article > p a").eachText()).isEmpty();
    }

    @Test
    void takesNoSentenceForALinksDefinition() {
        assertThat(OneFile.page(root, "md", "[Optional]: tides turn twice").text())
                .endsWith("[Optional]: tides turn twice");
    }

    @Test
    void readsTagsInsideSuchBrackets() {
        Element page = OneFile.page(root, "md", "[{@dice 1d4|one}] [x][{@dice 1d6|two}] [^{@dice 1d8|three}]");

        assertThat(page.select("article > p").eachText()).containsExactly("[one] [x][two] [^three]");
        assertThat(page.select(".roll").eachText()).containsExactly("one", "two", "three");
    }

    @Test
    void takesSpacesInAnAddressInAngleBrackets() {
        BuiltSite site = new SmallProject(root)
                .file("content/a.md", "[Charts](<sea charts.md>)")
                .file("content/sea charts.md", "Soundings.")
                .buildCleanly();

        assertThat(site.main("a").select("article > p a").eachText()).containsExactly("Charts");
    }

    @Test
    void endsABareAddressBeforePunctuation() {
        Element page = OneFile.page(root, "md", "See (https://example.org/a_(b)).");

        assertThat(page.select("article > p a").eachAttr("href")).containsExactly("https://example.org/a_(b)");
    }

    @Test
    void linksFootnotes() {
        Element page = OneFile.page(root, "md", "Salt.[^s]\n\n[^s]: Dried.");

        assertThat(page.select("sup a").eachText()).containsExactly("[s]");
        assertThat(page.select("#note-s").eachText()).containsExactly("[s] Dried.");
    }

    @Test
    void letsADirectiveUseTheDefinitionsAroundIt() {
        Element page = OneFile.page(root, "md", """
                ```{note}
                Ask the [pilot][p].[^1]
                ```

                [p]: https://example.org/pilot

                [^1]: For a fee.
                """);

        assertThat(page.select(".aside a").eachText()).containsExactly("pilot", "[1]");
    }

    @Test
    void findsATableRightBelowProse() {
        Element page = OneFile.page(root, "md", "Roll:\n| d2 | Wind |\n|-|-:|\n| 1 | Calm |");

        assertThat(page.select("article > p").eachText()).containsExactly("Roll:");
        assertThat(page.select("th").eachText()).containsExactly("d2", "Wind");
        assertThat(page.select("td").eachText()).containsExactly("1", "Calm");
    }

    @Test
    void splitsNoCellAtAPipeInATagOrAnEscapedOne() {
        Element page = OneFile.page(root, "md", "| a | b | c |\n|-|-|-|\n| {@dice 1d4|gust} | x\\|y | `p\\|q` |");

        assertThat(page.select("td").eachText()).containsExactly("gust", "x|y", "p|q");
    }

    @Test
    void keepsCellsBeyondTheHeader() {
        Element page = OneFile.page(root, "md", "| a |\n|-|\n| 1 | 2 |");

        assertThat(page.select("td").eachText()).containsExactly("1", "2");
    }

    @Test
    void warnsOfAnUnknownTagAndShowsItsText() {
        BuiltSite site = OneFile.build(root, "a.md", "A {@spel Squall}.");

        assertThat(site.problems()).containsExactly("a.md:1:3: warning: unknown tag \"spel\"; its text is shown");
        assertThat(site.report()).contains("Did you mean \"spell\"?");
    }

    @Test
    void warnsOfATagThatIsNeverClosed() {
        BuiltSite site = OneFile.build(root, "a.md", "Fine.\n\n> A {@dice 1d4");

        assertThat(site.problems()).containsExactly("a.md:3:5: warning: this tag is never closed");
    }

    @Test
    void refusesFrontMatterThatIsNeverClosed() {
        BuiltSite site = OneFile.build(root, "a.md", "---\ntitle: Tides\n\nProse.");

        assertThat(site.problems()).containsExactly("a.md:1:1: error: this front matter is never closed");
    }

    @Test
    void readsALabelRightAboveAParagraph() {
        var page = OneFile.page(root, "md", "(tides)=\nThe *sea* rises.\n\n{ref}`Back <tides>`");

        assertThat(page.select("p").eachText()).contains("The sea rises.");
        assertThat(page.select("#tides")).hasSize(1);
    }

    @Test
    void linksToWhatObsidianWouldEmbed() {
        var page = new SmallProject(root)
                .file("content/tides.md", "# Tides")
                .file("content/page.md", "![[Tides]] and ![[Tides|more]]")
                .buildCleanly()
                .main("page");

        assertThat(page.select("p").eachText()).contains("Tides and more");
        assertThat(page.select("p a").eachAttr("href")).containsExactly("../tides/", "../tides/");
    }

    @Test
    void aPicturesDescriptionMayFillItsLimit() {
        String description = "a".repeat(500);
        var page = new SmallProject(root)
                .file("content/map.png", "")
                .file("content/page.md", "![[map.png|" + description + "]]")
                .buildCleanly()
                .main("page");

        assertThat(page.select("img").eachAttr("alt")).containsExactly(description);
    }

    @Test
    void showsAPictureInDoubleBrackets() {
        var page = new SmallProject(root)
                .file("content/map.png", "")
                .file("content/page.md", "Look! ![[map.png|300]] ![[map.png|The bay]]")
                .buildCleanly()
                .main("page");

        assertThat(page.select("img").eachAttr("alt")).containsExactly("map.png", "The bay");
        assertThat(page.select("img").eachAttr("width")).containsExactly("300");
    }
}
