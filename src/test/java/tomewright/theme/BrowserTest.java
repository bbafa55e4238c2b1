package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tomewright.SmallProject;

/** Builds a small project and reads it in Chromium. A script error or a breach of the security policy fails any test. */
abstract class BrowserTest {
    private static final int PATIENCE_MILLIS = 20_000;

    private static final String CACHED = """
            async (url) => {
              for (let tries = 0; tries < 200 && !(await caches.match(url)); tries++) await new Promise((next) => setTimeout(next, 100));
              return Boolean(await caches.match(url));
            }""";

    @TempDir
    Path folder;

    SmallProject project;
    Host host;
    Page page;

    private final List<BrowserContext> readers = new ArrayList<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();

    @BeforeEach
    void prepare() {
        Chromium.browser();
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        project = new SmallProject(folder.resolve("project"));
        host = new Host(project.root().resolve("public"));
    }

    @AfterEach
    void finish() {
        readers.forEach(BrowserContext::close);
        Optional.ofNullable(host).ifPresent(Host::close);
        assertThat(faults).isEmpty();
    }

    /** Service workers are off unless a test turns them on, so that it sees every request. */
    static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions().setViewportSize(1280, 900).setServiceWorkers(ServiceWorkerPolicy.BLOCK);
    }

    static Browser.NewContextOptions phone() {
        return desktop().setViewportSize(360, 740).setHasTouch(true).setIsMobile(true);
    }

    /** Builds the project, and opens an address as a reader who has never been there. */
    void open(Browser.NewContextOptions device, String address) {
        project.buildCleanly();
        openBrowser(device);
        visit(address);
    }

    void openBrowser(Browser.NewContextOptions device) {
        BrowserContext reader = Chromium.browser().newContext(device);
        readers.add(reader);
        reader.setDefaultTimeout(PATIENCE_MILLIS);
        page = reader.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
    }

    void open(String address) {
        open(desktop(), address);
    }

    void visit(String address) {
        page.navigate(host.url(address));
    }

    Locator at(String selector) {
        return page.locator(selector);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Switches something in the panel of settings. */
    void set(String label, boolean on) {
        button("Settings").click();
        at(".settings").getByLabel(label).setChecked(on);
        page.keyboard().press("Escape");
    }

    void saveSite() {
        button("Settings").click();
        button("Save the whole site").click();
        expect(at(".settings")).containsText("The whole site works offline");
    }

    void awaitCached(String address) {
        assertThat(page.evaluate(CACHED, host.url(address))).as(address).isEqualTo(true);
    }

    static LocatorAssertions expect(Locator locator) {
        return PlaywrightAssertions.assertThat(locator);
    }

    /** Waits until the elements have just these texts, in this order. */
    void expectTexts(String selector, String... texts) {
        expect(at(selector)).hasText(texts);
    }
}
