package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class WrittenLinksTest {
    private final SmallProject project;

    WrittenLinksTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addTargets() {
        project.file("content/port/inn.md", "# The inn\n\n## Bed & board\n")
                .file("content/port/price list.txt", "Ale: 4 cp")
                .file("content/port/chart.svg", "<svg/>")
                .file("content/game/index.html", "<p>A game.</p>")
                .file("content/items/rope.md", "---\nname: Rope\n---\n")
                .file("site/static/handout.pdf", "")
                .file("themes/default/static/crest.svg", "<svg/>");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            inn.md,                   port/inn/
            INN.MD,                   port/inn/
            inn,                      port/inn/
            inn.html,                 port/inn/
            ../inn/,                  port/inn/
            /port/inn/index.html,     port/inn/
            inn.md#bed--board,        port/inn/#bed-board
            price%20list.txt,         port/price%20list.txt
            ../items/rope.md,         items/rope/
            /items/?rarity=rare,      items/?rarity=rare
            /api/items/rope.json,     api/items/rope.json
            /api/items/index.json,    api/items/index.json
            ../game/,                 game/index.html
            /handout.pdf#page=2,      handout.pdf#page=2
            /crest.svg,               crest.svg
            ?tab=2,                   port/quay/?tab=2
            https://example.org/a,    https://example.org/a
            """)
    void aLinkLeadsToWhatItsPathMeans(String written, String address) {
        BuiltSite site =
                project.file("content/port/quay.md", "[Go](" + written + ")").buildCleanly();

        assertThat(site.links("port/quay")).contains(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tavern.md", "../../site/static/handout.pdf", "#cellar", "/api/items/oar.json", "ssh:x"})
    void aLinkThatLeadsNowhereIsText(String written) {
        BuiltSite site = project.file("content/port/quay.md", "[Set sail](" + written + ")")
                .build();

        assertThat(site.text("port/quay")).contains("Set sail");
        assertThat(site.main("port/quay").select("a").eachText()).doesNotContain("Set sail");
        assertThat(site.problems()).singleElement().asString().startsWith("quay.md:1:");
    }

    @Test
    void anImageIsFoundFromItsFileAndShownFromThePage() {
        BuiltSite site =
                project.file("content/port/quay.md", "![Chart](chart.svg)").buildCleanly();

        assertThat(site.main("port/quay").expectFirst("img").attr("src")).isEqualTo("../../port/chart.svg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.png", "inn.md"})
    void whatIsNoImageShowsItsDescription(String written) {
        BuiltSite site = project.file("content/port/quay.md", "![A sea chart](" + written + ")")
                .build();

        assertThat(site.main("port/quay").select("img")).isEmpty();
        assertThat(site.text("port/quay")).contains("A sea chart");
        assertThat(site.report()).contains("there is no image at").doesNotContain("Did you mean");
    }

    @Test
    void repeatedHeadingsAreNumbered() {
        BuiltSite site = project.file("content/log.md", "# Log\n\n[Later](#dawn-1)\n\n## Dawn\n\n## Dawn\n")
                .buildCleanly();

        assertThat(site.main("log").select("#dawn, #dawn-1")).hasSize(2);
    }
}
