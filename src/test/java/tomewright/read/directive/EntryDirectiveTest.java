package tomewright.read.directive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class EntryDirectiveTest {
    @TempDir
    Path root;

    @Test
    void keepsItsTextInTheOrderWritten() {
        BuiltSite site = OneFile.buildCleanly(root, "a.rst", ".. rule:: Drift\n\n   .. body:: First.\n\n   Second.");

        assertThat(site.text("rules/drift")).contains("First. Second.");
    }

    @Test
    void takesABodyForProseUnlessItBeginsWithAField() {
        BuiltSite site = OneFile.buildCleanly(root, "a.rst", ".. rule:: Drift\n\n   Beware: currents.");

        assertThat(site.text("rules/drift")).contains("Beware: currents.");
    }

    @Test
    void turnsOnAFlagThatIsOnlyNamed() {
        BuiltSite site = OneFile.buildCleanly(root, "a.rst", ".. spell:: Squall\n   :level: 1\n   :ritual:");

        assertThat(site.fields("spells/squall").get("ritual").asBoolean()).isTrue();
    }

    @Test
    void keepsParagraphsInAnOptionBlock() {
        BuiltSite site =
                OneFile.buildCleanly(root, "a.md", "```{rule} Drift\n---\ntext: |\n  One.\n\n  Two.\n---\n```");

        assertThat(site.main("rules/drift").select(".prose p").eachText()).containsExactly("One.", "Two.");
    }

    @Test
    void placesAProblemInsideAnOptionBlock() {
        BuiltSite site = OneFile.build(root, "a.md", "```{spell} Squall\n---\nschool: illusion\nlevel: high\n---\n```");

        assertThat(site.problems()).containsExactly("a.md:4:8: error: level must be a whole number, not \"high\"");
    }

    @Test
    void goesOnAfterABrokenOptionBlock() {
        BuiltSite site = OneFile.build(root, "a.md", "```{note}\n---\nno keys\n---\n```\n\n```{rule} Drift\n```");

        assertThat(site.problems()).singleElement().asString().startsWith("a.md:3:1: error:");
        assertThat(site.has("rules/drift/index.html")).isTrue();
    }

    @Test
    void refusesAFieldThatTwoStylesGive() {
        BuiltSite site = OneFile.build(root, "a.rst", ".. spell:: Squall\n   :level: 1\n\n   :level:`2`");

        assertThat(site.problems()).containsExactly("a.rst:4:4: error: \"level\" is given twice; it is also on line 2");
    }

    @Test
    void warnsOfAFenceThatIsNeverClosed() {
        BuiltSite site = OneFile.build(root, "a.md", "```{note}\nReefs.");

        assertThat(site.problems())
                .containsExactly("a.md:1:4: warning: this directive is never closed, so it runs to the end");
    }
}
