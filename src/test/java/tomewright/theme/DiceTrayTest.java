package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.KeyboardModifier;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiceTrayTest extends BrowserTest {
    private static final String LATEST = ".tray-roll:last-child ";

    @Test
    void aRollShowsEachDieAndCanBeACriticalHit() {
        project.file(
                "content/creatures/a.yaml", "{name: Eel, actions: [{name: Bite, text: It deals 3d6 + 2 damage.}]}");
        open("creatures/eel/");
        button("3d6 + 2").press("Enter");

        expect(at(LATEST + "small")).hasText("Eel · Bite · 3d6 + 2");
        assertThat(numbers(".die")).hasSize(3).allMatch(face -> face >= 1 && face <= 6);
        assertThat(numbers(".total")).containsExactly(sum(".die") + 2);

        button("Critical hit").click();
        assertThat(numbers(".die")).hasSize(6);
        assertThat(numbers(".total")).containsExactly(sum(".die") + 2);
        expect(at(".tray-roll")).hasCount(2);
    }

    @Test
    void anotherGameHasNoAdvantageOrCriticalHit() {
        project.file("site/site.yaml", "system: none").file("content/index.md", "Roll 1d20 or 2d6.");
        open("");
        for (String dice : List.of("1d20", "2d6")) {
            button(dice).click();
            expect(at(".tray-actions")).hasText("Again");
        }
    }

    @Test
    void advantageKeepsTheBetterD20AndDisadvantageTheWorse() {
        project.file("content/index.md", "It has +4 to hit.");
        open("");
        button("+4").click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        expect(at(LATEST + ".die")).hasCount(2);
        assertThat(numbers(".total")).containsExactly(Collections.max(numbers(".die")) + 4);

        button("Disadvantage").click();
        assertThat(numbers(".total")).containsExactly(Collections.min(numbers(".die")) + 4);
        expect(at(LATEST + "s.die")).hasCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{damage: (lvl + 1) * 1d8}", "The damage increases by 1d8 for each slot level above 2nd."})
    void aSpellRollsAtTheChosenSlot(String higherLevels) {
        project.file(
                "content/spells/a.yaml",
                "name: Squall\nlevel: 2\ntext: For 1d4 rounds it deals 3d8 damage.\nhigher_levels: " + higherLevels);
        open("spells/squall/");
        page.getByLabel("Cast at").selectOption("5");

        expect(at(".prose")).hasText("For 1d4 rounds it deals 6d8 damage.");
        at(".prose .roll").last().click();
        expect(at(LATEST + ".die")).hasCount(6);
    }

    @Test
    void aTableMarksTheRowThatWasRolled() {
        project.file(
                "content/index.md",
                "| d100 | Catch |\n|-|-|\n| 01–50 | A boot |\n| 51 | A crown |\n| 52–00 | An eel |");
        open("");
        for (int roll = 1; roll <= 8; roll++) {
            (roll == 1 ? button("d100") : button("Again")).click();
            expect(at(".tray-roll")).hasCount(roll);
            int total = sum(".total");
            String caught = total <= 50 ? "A boot" : total == 51 ? "A crown" : "An eel";
            expectTexts("tr[aria-current] td:last-child", caught);
            expect(at(LATEST + "p")).hasText(caught);
        }
    }

    private List<Integer> numbers(String selector) {
        return at(LATEST + selector).allTextContents().stream()
                .map(Integer::valueOf)
                .toList();
    }

    private int sum(String selector) {
        return numbers(selector).stream().mapToInt(Integer::intValue).sum();
    }
}
