package tomewright.theme;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchBoxTest extends BrowserTest {
    private static final String BOX = ".search-box input";

    @BeforeEach
    void write() {
        project.file("site/site.yaml", "sources: {old: {name: Old Book, abbreviation: OB}}")
                .file("content/spells/all.yaml", """
                        - {name: Fireball, source: old, level: 3, school: evocation, text: A ball of <b>flame</b> & smoke.}
                        - {name: Fire Shield, level: 4, text: Flames wreathe you.}
                        """)
                .file("content/guide/camp.md", "# Camp\n\nRest here.\n\n## Cooking\n\nKeep the flame low.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "Control+k"})
    void theKeyboardOpensTheBoxChoosesAHitAndFollowsIt(String key) {
        open("guide/camp/");
        page.keyboard().press(key);
        page.keyboard().type("fire");
        expectTexts(".hit b", "Fireball", "Fire Shield");
        expect(at(BOX)).hasAttribute("aria-expanded", "true");
        expect(at(".search-status")).hasText("2 results");

        page.keyboard().press("ArrowDown");
        expect(at("#" + at(BOX).getAttribute("aria-activedescendant") + " b")).hasText("Fire Shield");
        page.keyboard().press("Enter");
        expect(at("h1")).hasText("Fire Shield");
    }

    @Test
    void aHitShowsItsKindSummarySourceAndWhyItWasFound() {
        open(phone(), "");
        at(BOX).tap();
        at(BOX).fill("smoke");

        expectTexts(".hit small", "Spell · Level 3 evocation · OB");
        expectTexts(".snippet", "A ball of flame & smoke.");
        expectTexts(".snippet mark", "smoke");
        at(".hit").first().tap();
        expect(at("h1")).hasText("Fireball");
    }

    @Test
    void theResultsPageHasAnAddressToShareAndLeadsToSections() {
        open("");
        at(BOX).fill("flame");
        page.getByText("Show all results").click();
        expect(at(".hits .hit")).hasCount(3);

        page.getByLabel("Kind").selectOption("page");
        page.reload();
        expectTexts(".hits small", "Page · Cooking");
        at(".hits .hit").click();
        page.waitForURL("**/guide/camp/#cooking");
    }

    @Test
    void aShardThatFailsGivesAMessageAndIsTriedAgain() {
        host.fail(path -> path.startsWith("search/shards/"));
        open("");
        at(BOX).fill("fireball");
        expect(at(".search-status")).containsText("could not be loaded");
        expect(at(".hit")).hasCount(0);

        host.fail(path -> false);
        button("Try again").click();
        expect(at(".hit b").first()).hasText("Fireball");
    }
}
