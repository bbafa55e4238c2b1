package tomewright.theme;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PreviewTest extends BrowserTest {
    @BeforeEach
    void write() {
        project.file("content/guide/deep/wading.md", "# Wading\n\nYou may become [[Stuck]] or [[Soaked]].")
                .file("content/conditions/all.yaml", """
                        - {name: Stuck, source: old, text: "You cannot move, and are soon {@condition Soaked}."}
                        - {name: Soaked, source: old, text: You drip.}
                        - {name: Soaked, source: new, text: You shiver.}
                        """);
    }

    @Test
    void hoveringShowsAnEntryUntilThePointerLeavesUnlessItIsPinned() {
        open("guide/deep/wading/");
        at("main a").first().hover();
        expect(at(".preview")).containsText("You cannot move");
        at("h1").hover();
        expect(at(".preview")).hasCount(0);

        at("main a").first().hover();
        button("Pin this preview").click();
        at("main h1").click();
        at(".preview a.ref").hover();
        expectTexts(".preview h2", "Stuck", "Soaked");
    }

    @Test
    void theKeyboardOpensPinsAndClosesAPreview() {
        open("guide/deep/wading/");
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");
        page.keyboard().press("Tab");
        expect(at(".preview h2")).hasText("Stuck");

        page.keyboard().press("Tab");
        expect(button("Pin this preview")).isFocused();
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        expect(at(".preview h2")).hasText("Soaked");
        page.keyboard().press("Escape");
        expect(at(".preview")).hasCount(0);
    }

    @Test
    void aTapShowsThePreviewWhoseTitleLeadsToThePage() {
        open(phone(), "guide/deep/wading/");
        at("main a").last().tap();
        expect(at(".preview")).containsText("You drip.");

        at(".preview h2 a").tap();
        expect(at("h1")).hasText("Soaked");
        expectTexts(".related a", "new", "Stuck", "Wading");
    }

    @Test
    void aPreviewThatFailsOffersThePage() {
        host.fail(path -> path.startsWith("api/"));
        open(phone(), "guide/deep/wading/");
        at("main a").first().tap();
        page.getByText("Open its page").tap();

        expect(at("h1")).hasText("Stuck");
    }
}
