package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tomewright.SmallProject;

class OfflineTest extends BrowserTest {
    @BeforeEach
    void write() {
        deploy("It deals 2d6 damage.");
        open(desktop().setServiceWorkers(ServiceWorkerPolicy.ALLOW), "spells/squall/");
        awaitCached("theme/dice/tray.js");
    }

    @Test
    void aVisitedPageWorksOfflineDiceIncluded() {
        host.setReachable(false);
        page.reload();
        button("2d6").click();

        expect(at(".die")).hasCount(2);
        assertThatThrownBy(() -> visit("spells/ripple/")).isInstanceOf(PlaywrightException.class);
    }

    @Test
    void oneButtonSavesTheWholeSiteWithItsSearch() {
        saveSite();
        host.setReachable(false);

        visit("spells/?level=0");
        expectTexts(".live tbody a", "Ripple");
        at(".search-box input").fill("rings");
        at(".hit").first().click();
        expect(at("h1")).hasText("Ripple");
    }

    @Test
    void aNewDeploymentReplacesTheOldCacheWhole() {
        visit("spells/ripple/");
        awaitCached("spells/ripple/");
        deploy("It deals 9d6 damage.").buildCleanly();

        visit("spells/squall/");
        expect(at("main")).containsText("9d6");
        assertThat(page.evaluate("async () => (await caches.keys()).length")).isEqualTo(1);
        assertThat(page.evaluate("async (url) => Boolean(await caches.match(url))", host.url("spells/ripple/")))
                .isEqualTo(false);
    }

    @Test
    void aSiteThatWasSavedIsSavedAgainAfterADeployment() {
        saveSite();
        deploy("It deals 9d6 damage.").buildCleanly();
        visit("");
        awaitCached("theme/files.json");
        host.setReachable(false);

        visit("spells/squall/");
        expect(at("main")).containsText("9d6");
    }

    @Test
    void theSiteCanBeInstalled() {
        var devTools = page.context().newCDPSession(page);

        // Test browsers are private windows, which is the one obstacle that the site cannot remove.
        assertThat(devTools.send("Page.getInstallabilityErrors").getAsJsonArray("installabilityErrors"))
                .allMatch(error -> error.toString().contains("in-incognito"));
        assertThat(devTools.send("Page.getAppManifest").get("data").getAsString())
                .contains("\"display\":\"standalone\"");
    }

    @Test
    void aFirstVisitCostsAtMostFiftyKilobytes() {
        assertThat(host.requests().stream().mapToInt(Host.Request::gzippedBytes).sum())
                .isBetween(10_000, 50_000);
    }

    private SmallProject deploy(String text) {
        return project.file(
                "content/spells/all.yaml",
                "[{name: Squall, level: 1, text: " + text + "}, {name: Ripple, level: 0, text: Rings spread.}]");
    }
}
