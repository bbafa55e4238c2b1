package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SavedListsTest extends BrowserTest {
    private static final String ITEMS = ".saved-items a";
    private static final String KEY = "tomewright:v1:lists:/some/where/";

    @BeforeEach
    void write() {
        project.file("content/creatures/all.yaml", "[{name: Eel, cr: 1}, {name: 河童, cr: 3}, {name: Echo}]")
                .file("content/spells/a.yaml", "{name: Ripple, level: 0}");
    }

    @Test
    void starsGatherEntriesIntoNamedListsThatLast() {
        open("spells/ripple/");
        at(".star").click();
        page.getByPlaceholder("New list").fill("Spellbook <b>");
        button("Add").click();
        page.getByLabel("Favourites").uncheck();
        page.reload();
        expect(at(".star")).hasAttribute("aria-pressed", "true");

        visit("saved.html");
        expect(at(ITEMS)).hasCount(0);
        button("Spellbook <b>").click();
        expectTexts(ITEMS, "Ripple");
        button("Remove Ripple").click();
        visit("spells/ripple/");
        expect(at(".star")).hasAttribute("aria-pressed", "false");
    }

    @Test
    void aLinkCarriesAListToAnotherReader() {
        saveAllCreatures();
        page.getByLabel("Number of 河童").fill("2");
        button("Share a link").click();
        String link = at(".share-link").inputValue();

        open(link.substring(host.url("").length()));
        expectTexts(ITEMS, "Echo", "Eel", "河童");
        button("Keep a copy").click();
        page.reload();
        expect(page.getByLabel("Number of 河童")).hasValue("2");
    }

    @Test
    void aFileCarriesListsAndAStrangeOneChangesNothing() throws IOException {
        saveAllCreatures();
        byte[] exported = Files.readAllBytes(
                page.waitForDownload(() -> button("Export").click()).path());

        open("saved.html");
        at("input[type=file]")
                .setInputFiles(
                        new FilePayload("notes.json", "application/json", "[1]".getBytes(StandardCharsets.UTF_8)));
        expect(at("main")).containsText("notes.json is not a file of saved lists");
        at("input[type=file]").setInputFiles(new FilePayload("lists.json", "application/json", exported));
        expectTexts(ITEMS, "Echo", "Eel", "河童");
    }

    @Test
    void theFirstStoredFormatOpensAndKeepsEntriesThatAreGone() {
        open("");
        page.evaluate("([key, lists]) => localStorage.setItem(key, lists)", List.of(KEY, """
                {"lists": [{"id": "1", "name": "Tonight", "items": [
                  {"address": "creatures/eel/", "name": "Eel", "count": 3},
                  {"address": "creatures/pike/", "name": "Pike", "count": 1}]}],
                 "current": "1", "party": [{"count": 2, "level": 3}]}"""));
        visit("saved.html");

        expectTexts(".saved-items li > span", "Eel Creature · 1 (200 XP)", "Pike No longer on this site");
        expect(at(".verdict")).hasText("600 XP · High");
    }

    @Test
    void damagedStorageIsSetAsideAndAForeignLinkIsRefused() {
        open("");
        page.evaluate("key => localStorage.setItem(key, '{oops')", KEY);
        visit("saved.html#name=x&entries=//example.org/a/b");

        expect(at("main")).containsText("This link is damaged");
        assertThat(page.evaluate("key => localStorage.getItem(key + ':damaged')", KEY))
                .isEqualTo("{oops");
    }

    @Test
    void anEncounterIsRatedForAParty() {
        saveAllCreatures();
        expect(at(".verdict")).hasText("900 XP · Beyond high");
        expect(at(".encounter")).containsText("1 creature has no XP");

        page.getByLabel("Level").selectOption("3");
        expect(at(".verdict")).hasText("900 XP · Moderate");
        page.getByLabel("Number of Eel").fill("2");
        expect(at(".verdict")).hasText("1,100 XP · High");
        button("Add another level").click();
        page.getByLabel("Level").last().selectOption("20");
        expect(at(".encounter")).containsText("Low up to 7,000 · Moderate up to 14,100 · High up to 23,600");
    }

    @Test
    void cardsAreNineToASheetAndLongTextGoesOnWithNothingLost() {
        String words = IntStream.range(0, 500).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        String rows =
                IntStream.range(0, 40).mapToObj(i -> "| r" + i + " | x |\n").collect(Collectors.joining());
        project.file(
                        "content/spells/long.md",
                        "---\nname: A Long One\nlevel: 1\n---\n*" + words + "*\n\n| Row | X |\n|-|-|\n" + rows)
                .file(
                        "content/spells/more.yaml",
                        IntStream.range(0, 8)
                                .mapToObj(i -> "- {name: Short " + i + ", level: 1}\n")
                                .collect(Collectors.joining()));
        open("spells/?level=1");
        button("Print…").click();
        expect(button("Print")).isEnabled();

        expect(at(".sheet")).hasCount(2);
        expect(at(".sheet").first().locator(".card")).hasCount(9);
        expect(at(".card-continued").first()).hasText("A Long One (continued)");
        assertThat(String.join(" ", at(".card em").allTextContents()).split("\\s+"))
                .containsExactly(words.split(" "));
        expect(at(".card tbody tr")).hasCount(40);
        assertThat(at(".card-body")
                        .evaluateAll("bodies => bodies.filter((body) => body.scrollHeight > body.clientHeight).length"))
                .isEqualTo(0);
        assertThat(new String(page.pdf(), StandardCharsets.ISO_8859_1)).contains("/Count 2\n");

        page.getByLabel("Layout").selectOption("pages");
        expect(at(".pages .entry")).hasCount(9);
    }

    private void saveAllCreatures() {
        open("creatures/");
        button("Save as a list").click();
        expectTexts(ITEMS, "Echo", "Eel", "河童");
    }
}
