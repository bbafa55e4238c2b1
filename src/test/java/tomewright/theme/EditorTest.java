package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tomewright.RunningPreview;

class EditorTest extends BrowserTest {
    private static final String GLOW = "content/spells/glow.md";
    private static final String PROBLEMS = ".tomewright-problem";

    private RunningPreview preview;

    @BeforeEach
    void serve() {
        project.file(GLOW, "---\nname: Glow\nlevel: 0\n---\nIt shines.\n");
        preview = new RunningPreview(project.root());
        openBrowser(desktop().setServiceWorkers(ServiceWorkerPolicy.ALLOW));
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(preview).ifPresent(RunningPreview::close);
    }

    @Test
    void pastedSpellsBecomeFilesBesideThoseThatAreThere() {
        page.navigate(preview.url() + "_tomewright/new.html");
        at("#paste").fill("Only a note.");
        expect(at("[role=status]")).containsText("No stat block or spell was recognised");
        at("#paste").fill("""
                GLOW
                1st-level evocation
                Casting Time: 1 action
                Price 3 gp
                Range: Self
                Duration: 1 hour
                It shines more brightly.
                Hush
                Illusion cantrip
                Casting Time: 1 action
                Range: Self
                Duration: 1 round
                All is still.
                """);
        expectTexts(".paste li", "content/spells/glow-2.md", "content/spells/hush.md");
        expect(at(PROBLEMS)).containsText("line 4");
        expect(at(".view")).containsText("It shines more brightly.");
        expect(at(".entry-form")).isHidden();
        button("Save").click();

        page.waitForURL("**/edit.html?path=*glow-2.md");
        expect(at("textarea")).hasValue(Pattern.compile("level: 1"));
        assertThat(project.root().resolve(GLOW)).content().contains("It shines.");
        assertThat(project.root().resolve("content/spells/hush.md")).content().contains("All is still.");
    }

    @Test
    void anEntryIsMadeByFormBrokenMendedAndThenListedAndFound() {
        page.navigate(preview.url());
        at(".tomewright-bar").getByText("New").click();
        page.getByLabel("Kind").selectOption("creature");
        at("[data-field=name] input").fill("Mire Newt");
        page.getByLabel("Size").selectOption("tiny");
        page.getByLabel("Dex").fill("14");
        button("Add to Actions").click();
        at("[data-field=actions]").getByLabel("Name").fill("Nip");
        at("[data-field=actions]").getByLabel("Text").fill("Hit: 1d4 damage from needle teeth.");
        expect(at(".view .block")).hasText("Nip. Hit: 1d4 damage from needle teeth.");
        button("Save").click();

        page.waitForURL("**/creatures/mire-newt/");
        assertThat(project.root().resolve("content/creatures/mire-newt.md")).hasContent("""
                ---
                name: Mire Newt
                kind: creature
                size: tiny
                abilities:
                  dex: 14
                actions:
                  - name: Nip
                    text: "Hit: 1d4 damage from needle teeth."
                ---
                """);

        at(".tomewright-bar").getByText("Edit").click();
        expect(at("textarea")).hasValue(Pattern.compile("dex: 14"));
        String sound = at("textarea").inputValue();
        at("textarea").fill(sound.replace("14", "quick"));
        expectTexts(".lines .error", "dex: quick");
        expect(at(PROBLEMS)).containsText("must be a whole number");
        at("textarea").fill(sound.replace("14", "18"));
        expect(at(".view .abilities")).containsText("18 (+4)");
        expect(at(PROBLEMS)).hasCount(0);
        page.keyboard().press("Control+s");
        expect(at("[role=status]")).hasText("Saved.");

        page.navigate(preview.url() + "creatures/");
        expectTexts(".live tbody a", "Mire Newt");
        at(".search-box input").fill("needle");
        expectTexts(".hit b", "Mire Newt");
    }

    @Test
    void aClassGetsColumnsAndFeaturesByForm() {
        page.navigate(preview.url() + "_tomewright/new.html?in=classes");
        at("[data-field=name] input").fill("Trapper");
        button("Add to Columns").click();
        at("[data-field=columns]").getByLabel("Name").fill("Snares");
        at("[data-field=columns]").getByLabel("Values").fill("7, 9");
        button("Add to Features").click();
        at("[data-field=features]").getByLabel("Name").fill("Wader");
        at("[data-field=features]").getByLabel("Level").fill("2");

        expectTexts(".view tbody tr:nth-child(2) td", "+2", "Wader", "9");
    }

    @Test
    void aFormWithAnErrorIsNotSaved() {
        page.navigate(preview.url() + "_tomewright/new.html?in=spells");
        at("[data-field=name] input").fill("Gloom");
        at("[data-field=level] input").fill("deep");
        expect(at("[data-field=level] input")).hasAttribute("aria-invalid", "true");
        button("Save").click();

        expect(at("[role=status]")).hasText("Mend the errors first.");
        assertThat(project.root().resolve("content/spells/gloom.md")).doesNotExist();
    }

    @Test
    void aChangeOnDiskIsNotOverwrittenAndWhatWasTypedStays() {
        page.navigate(preview.url() + "_tomewright/edit.html?path=" + GLOW);
        at("textarea").fill("---\nname: Mine\nlevel: 0\n---\n");
        project.file(GLOW, "---\nname: Theirs\nlevel: 0\n---\n");
        button("Save").click();

        expect(at(".conflict pre")).containsText("Theirs");
        expect(at("textarea")).hasValue(Pattern.compile("Mine"));
        button("Save mine over it").click();
        expect(at("[role=status]")).hasText("Saved.");
        assertThat(project.root().resolve(GLOW)).content().contains("Mine");
    }

    @Test
    void aBrokenFileShowsOverThePageUntilItIsMended() {
        page.navigate(preview.url() + "spells/glow/");
        project.file(GLOW, "---\nname: Glow\nlevel: bright\n---\n");
        expect(at(PROBLEMS)).isVisible();
        expect(at(PROBLEMS + " a")).hasText(GLOW + ":3");

        project.file(GLOW, "---\nname: Glow\nlevel: 1\n---\nMended.");
        expect(at("main")).containsText("Mended.");
        expect(at(PROBLEMS)).hasCount(0);
        assertThat(page.evaluate("async () => (await caches.keys()).length")).isEqualTo(0);
    }

    @Test
    void tenTabsReloadWhereTheyWereScrolledTo() {
        String paragraphs = "Far down.\n\n".repeat(200);
        project.file("content/long.md", "# Before\n\n" + paragraphs);
        RunningPreview.eventually(
                () -> assertThat(preview.get("long/").status()).isEqualTo(200));
        List<Page> tabs = Stream.generate(page.context()::newPage).limit(10).toList();
        for (Page tab : tabs) {
            tab.navigate(preview.url() + "long/");
            tab.evaluate("scrollTo(0, 1500)");
        }

        project.file("content/long.md", "# After\n\n" + paragraphs);
        for (Page tab : tabs) {
            expect(tab.locator("h1")).hasText("After");
            RunningPreview.eventually(
                    () -> assertThat(tab.evaluate("Math.round(scrollY)")).isEqualTo(1500));
        }
    }
}
