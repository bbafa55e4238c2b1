package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LanguagesInBrowserTest extends BrowserTest {
    private static final String READS_LEFT_TO_RIGHT = """
            (element) => {
              const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
              const places = [...text.data].map((_, i) => {
                const range = new Range();
                range.setStart(text, i);
                range.setEnd(text, i + 1);
                return range.getBoundingClientRect().left;
              });
              return places.length > 1 && places.every((left, i) => i === 0 || left > places[i - 1]);
            }""";

    @BeforeEach
    void write() {
        project.file("site/site.yaml", "languages: [en, fr]")
                .file("content/spells/squall.md", "---\nname: Squall\nlevel: 1\n---\n![A wave](wave.svg)")
                .file("content/spells/squall.fr.md", "---\nname: Écume\n---\n![Une vague](wave.svg)")
                .file("content/spells/wave.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
                .file("content/spells/others.yaml", "[{name: Fog, level: 1}, {name: Ripple, level: 0}]");
    }

    @Test
    void theSwitcherKeepsAListsFiltersAndTheReadersChoices() {
        open("spells/?level=1");
        set("Dark", true);
        at(".pane .star").click();
        expect(at(".star-menu")).isVisible();
        at(".live input[type=search]").fill("e");
        at(".languages summary").click();
        at(".languages a[hreflang=fr]").click();

        page.waitForURL(host.url("fr/spells/?name=e&level=1"));
        expect(at("html")).hasAttribute("data-scheme", "dark");
        at(".live input[type=search]").fill("");
        expectTexts(".live tbody a", "Écume", "Fog");
        visit("fr/saved.html");
        expectTexts(".saved-items a", "Fog");
        assertThat(page.evaluate("Object.keys(localStorage).sort().join()"))
                .isEqualTo("tomewright:v1:lists:/some/where/,tomewright:v1:preferences:/some/where/");
    }

    @Test
    void eachLanguageIsSavedInACacheOfItsOwn() {
        open(desktop().setServiceWorkers(ServiceWorkerPolicy.ALLOW), "");
        saveSite();
        visit("fr/");
        awaitCached("fr/theme/files.json");
        host.setReachable(false);

        visit("fr/spells/squall/");
        expect(at("h1")).hasText("Écume");
        expect(at("main img")).hasJSProperty("naturalWidth", 9);
        expect(at(".masthead")).hasCSS("position", "sticky");
        visit("spells/squall/");
        expect(at("h1")).hasText("Squall");
        assertThat(page.evaluate("""
                async () => {
                  const caching = (await caches.keys()).map(async (name) => (await caches.open(name)).keys());
                  return (await Promise.all(caching)).map((kept) => kept.some(({ url }) => url.includes("/fr/"))).join();
                }""")).isEqualTo("false,true");
    }

    @Test
    void aRightToLeftPageIsMirroredButItsNumbersAreNot() {
        project.file("site/site.yaml", "languages: [ar, fr]")
                .file("content/index.md", "# موج\n\nضرر 2d6 + 1 هنا\n\n| أ | ب |\n|---|---|\n| 1–4 | +2 |\n")
                .build();
        openBrowser(phone());
        visit("");

        assertThat(at("main .roll, main td").all())
                .hasSize(3)
                .allSatisfy(
                        value -> assertThat(value.evaluate(READS_LEFT_TO_RIGHT)).isEqualTo(true));
        at(".menu-button").click();
        assertThat(at(".menu").evaluate("(menu) => menu.getBoundingClientRect().right"))
                .isEqualTo(360);
    }

    @Test
    void aPhoneHasRoomForStringsHalfAsLongAgain() throws IOException {
        String longer = Pattern.compile("(?<=: \")[\\w ]+(?=\")")
                .matcher(Files.readString(Path.of("themes/default/lang/en.json")))
                .replaceAll(words -> words.group() + "n".repeat((words.group().length() + 1) / 2));
        project.file("site/lang/en.json", longer);
        open(phone(), "spells/?level=1");
        at("[aria-controls=_filters]").click();
        expectNothingSticksOut();
        at(".list-actions button").first().click();
        expect(at(".saved-items")).isVisible();
        at("[popovertarget=_settings]").click();
        expect(at(".scheme")).isVisible();
        expectNothingSticksOut();
    }

    private void expectNothingSticksOut() {
        assertThat(page.evaluate("""
                [...document.querySelectorAll("html, .masthead, .panel, .filters, .toolbar, button")]
                  .filter((each) => each.scrollWidth > Math.min(each.clientWidth + 1, 360))
                  .map((each) => each.className || each.tagName)
                  .join()""")).isEqualTo("");
    }
}
