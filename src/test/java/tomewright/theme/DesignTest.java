package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.ColorScheme;
import org.junit.jupiter.api.Test;

class DesignTest extends BrowserTest {
    private static final String LONG_CREATURE = """
            ---
            name: Old Pike
            speed: 5 ft., swim 60 ft.
            abilities: 18, 12, 16, 2, 12, 5
            traits: [{name: Lurk, text: It waits.}]
            actions: [{name: Bite, text: It bites.}, {name: Thrash, text: It thrashes.}, {name: Dive, text: It dives.}]
            ---
            It has lived under the mill for a century.

            ## The miller's tale

            He lost a boot.
            """;

    @Test
    void coloursFollowTheSystemUntilTheReaderChooses() {
        project.file("content/index.md", "# Home");
        open(desktop().setColorScheme(ColorScheme.DARK), "");
        expect(at("body")).hasCSS("background-color", "rgb(23, 25, 27)");

        set("Light", true);
        expect(at("body")).hasCSS("background-color", "rgb(251, 248, 241)");
        page.reload();
        expect(at("body")).hasCSS("background-color", "rgb(251, 248, 241)");
    }

    @Test
    void aLongStatBlockHasTwoColumnsOnlyWhereThereIsRoom() {
        project.file("content/creatures/pike.md", LONG_CREATURE)
                .file("content/creatures/fry.yaml", "{name: Fry, ac: 10}");
        open("creatures/old-pike/");
        expect(at(".stat-block")).hasCSS("column-count", "2");
        visit("creatures/fry/");
        expect(at(".stat-block")).hasCSS("column-count", "auto");

        open(phone(), "creatures/old-pike/");
        expect(at(".stat-block")).hasCSS("column-count", "auto");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    }

    @Test
    void rulesAndLoreAreTabsThatTheKeyboardAndLinksCanReach() {
        project.file("content/creatures/pike.md", LONG_CREATURE);
        open("creatures/old-pike/");
        expect(at(".lore")).isHidden();

        at("[role=tab]").first().press("ArrowRight");
        expect(at(".lore")).isVisible();
        expect(at(".stat-block")).isHidden();

        visit("");
        visit("creatures/old-pike/#the-millers-tale");
        expect(at("#the-millers-tale")).isInViewport();
    }

    @Test
    void everythingReadsWithoutScripts() {
        project.file("content/creatures/pike.md", LONG_CREATURE);
        open(phone().setJavaScriptEnabled(false), "");
        button("Menu").click();
        at(".menu").getByText("Creatures").click();
        at("main").getByText("Old Pike").click();

        expect(at(".stat-block")).isVisible();
        expect(at(".lore")).isVisible();
        expect(at("[popovertarget=_settings]")).isHidden();
    }

    @Test
    void aBookHasContentsAndTurnsItsPages() {
        project.file("content/index.rst", "Book\n====\n\n.. toctree::\n\n   tides\n   boats\n")
                .file("content/tides.md", "# Tides\n\n## Ebb\n\n### Low water\n\n## Flood\n")
                .file("content/boats.md", "# Boats\n\n## Punts\n")
                .file("content/spells/index.md", "Magic.")
                .file("content/spells/a.yaml", "{name: Ripple, level: 0}");
        open("tides/");
        expectTexts(".toc a", "Ebb", "Low water", "Flood");

        at("a[rel=next]").click();
        expect(at("h1")).hasText("Boats");
        expect(at("a[rel=prev]")).containsText("Tides");
        expect(at("a[rel=next], .toc")).hasCount(0);
    }

    @Test
    void theFirstTabStopSkipsToTheContentAndShowsItsFocus() {
        project.file("content/index.md", "# Home");
        open("");
        page.keyboard().press("Tab");

        expect(at(":focus")).hasText("Skip to the content");
        expect(at(":focus")).hasCSS("outline-style", "solid");
    }

    @Test
    void measuresSwitchToMetricAndBack() {
        String written =
                "It is 10 by 15 feet, throws 20/60 ft. and weighs 1,000 pounds. A 5-foot step is not 1/2 mile, nor 8 cubic feet.";
        project.file(
                "content/items/raft.yaml", "{name: 10 Foot Raft, weight: 3, range: 30 ft., text: \"" + written + "\"}");
        open("items/10-foot-raft/");

        set("Metric", true);
        expect(at(".prose"))
                .hasText(
                        "It is 3 by 4.5 m, throws 6/18 m and weighs 500 kg. A 1.5 m step is not 0.75 km, nor 8 cubic feet.");
        page.reload();
        expectTexts(".facts dd", "1.5 kg", "9 m");
        expect(at("h1")).hasText("10 Foot Raft");

        set("Metric", false);
        expect(at(".prose")).hasText(written);
    }
}
