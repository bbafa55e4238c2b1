package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ListTest extends BrowserTest {
    private static final String NAMES = ".live tbody a";

    @BeforeEach
    void write() {
        project.file("site/site.yaml", "sources: {old: {name: Old Book}, new: {name: New Book}}")
                .file("content/creatures/all.yaml", """
                - {name: Adder, source: old, size: Tiny, type: beast, cr: 1/8, environments: [bog, wood]}
                - {name: Boggart, source: old, size: Small, type: fey, cr: 1/2, environments: [bog]}
                - {name: Crane, source: new, size: Huge, type: beast, cr: 10, environments: [wood, "shore, far"]}
                - {name: Dúllahan, source: new, size: Medium, type: fey, cr: 2}
                - {name: Echo, source: new}
                """);
    }

    @Test
    void columnsSortInGameOrderWithEmptyCellsLast() {
        open("creatures/");
        at(".live thead").getByText("Challenge").click();
        expectTexts(NAMES, "Adder", "Boggart", "Dúllahan", "Crane", "Echo");

        at(".live thead").getByText("Size").click();
        at(".live thead").getByText("Size").click();
        expectTexts(NAMES, "Crane", "Dúllahan", "Boggart", "Adder", "Echo");
        assertThat(page.url()).endsWith("?sort=-size");
    }

    @Test
    void aValueIsIncludedThenExcludedThenLetBe() {
        open("creatures/");
        button("Filters").click();

        chip("Fey").click();
        expectTexts(NAMES, "Boggart", "Dúllahan");
        expect(chip("Beast")).hasText("Beast 2");
        expect(chip("Bog")).hasText("Bog 1");
        chip("Fey").click();
        expectTexts(NAMES, "Adder", "Crane", "Echo");
        assertThat(page.url()).endsWith("?type=!fey");
        chip("Fey").click();
        expect(at(NAMES)).hasCount(5);
    }

    @Test
    void severalValuesMatchAnyOrAll() {
        open("creatures/?environments=bog,wood");
        expectTexts(NAMES, "Adder", "Boggart", "Crane");

        button("Filters").click();
        page.getByLabel("Environments: match").selectOption("all");
        expectTexts(NAMES, "Adder");
        page.reload();
        expectTexts(NAMES, "Adder");
    }

    @Test
    void numbersHaveRangesAndNamesAFilter() {
        open("creatures/");
        button("Filters").click();
        page.getByLabel("Lowest Challenge").selectOption("0.5");
        page.getByLabel("Highest Challenge").selectOption("2");
        expectTexts(NAMES, "Boggart", "Dúllahan");

        page.getByLabel("Filter by name").fill("DUL");
        page.reload();
        expectTexts(NAMES, "Dúllahan");
        expect(at(".list-summary .count")).hasText("1 of 5");
    }

    @Test
    void anIndexLeadsToItsFilterEvenIfItsValueHasAComma() {
        open("creatures/by-environments/shore-far/");
        page.getByText("Filter and sort").click();
        expectTexts(NAMES, "Crane");

        at(".lift").click();
        expect(at(NAMES)).hasCount(5);
    }

    @Test
    void onAWideScreenTheChosenEntryIsBesideTheListAndKeysStepThroughIt() {
        open("creatures/");
        at(NAMES).nth(1).click();
        expect(at(".pane h2")).hasText("Boggart");

        page.keyboard().press("j");
        page.keyboard().press("j");
        page.keyboard().press("k");
        expect(at(".pane h2")).hasText("Crane");
        page.reload();
        expect(at("tr[aria-current] a")).hasText("Crane");
    }

    @Test
    void onAPhoneARowLeadsToItsPage() {
        open(phone(), "creatures/");
        page.getByLabel("Sort by").selectOption("-challenge");
        at(NAMES).first().tap();

        expect(at("h1")).hasText("Crane");
    }

    @Test
    void aSourceThatIsSwitchedOffLeavesListsIndexesAndSearch() {
        open("creatures/");
        set("Old Book", false);
        expectTexts(NAMES, "Crane", "Dúllahan", "Echo");

        visit("creatures/by-type/beast/");
        expectTexts("tbody tr:visible a", "Crane");
        visit("search.html?q=beast");
        expectTexts(".hit b", "Crane");
    }

    @Test
    void aLongListIsPagedInHtmlAndFilteredAsAWhole() {
        project.file(
                "content/creatures/many.yaml",
                IntStream.rangeClosed(1, 600)
                        .mapToObj(i -> "- {name: Midge " + i + "}\n")
                        .collect(Collectors.joining()));
        open(desktop().setJavaScriptEnabled(false), "creatures/");
        expect(at("tbody tr")).hasCount(500);
        at(".pager a").last().click();
        expect(at("tbody tr")).hasCount(105);

        open("creatures/?name=midge+59");
        expect(at(NAMES).last()).hasText("Midge 599");
    }

    @Test
    void aListWhoseDataFailsSaysThatItIsNotFiltered() {
        host.fail(path -> path.endsWith("list.json"));
        open("creatures/?type=fey");

        expect(at("[role=alert]")).containsText("whole list");
        expect(at("tbody tr")).hasCount(5);
    }

    private Locator chip(String label) {
        return at(".filters .chip")
                .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^(not )?" + label + " ")));
    }
}
