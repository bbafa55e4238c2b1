package tomewright.read.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkedUpBooksTest {
    private static final String EEL = "creatures/weir-eel/";

    @TempDir
    Path folder;

    @Test
    void aQuotedBlockLeavesItsPageAndShowsInIt() {
        var imported = Imported.of(folder, "mill.md", """
                # The Old Mill

                Something lives below the wheel.

                \\pagebreakNum

                ___
                > ## Weir Eel
                >*Medium beast, unaligned*
                > ___
                > - **Armor Class** 13
                > - **Hit Points** 11 (2d8 + 2)
                > - **Speed** 0 ft., swim 40 ft.
                >___
                >|STR|DEX|CON|INT|WIS|CHA|
                >|:---:|:---:|:---:|:---:|:---:|:---:|
                >|12 (+1)|16 (+3)|12 (+1)|2 (-4)|10 (+0)|4 (-3)|
                >___
                > - **Challenge** 1/4 (50 XP)
                > ___
                > ***Slick.*** It slips any *mundane* [net][nets].
                > ### Actions
                > ***Bite.*** *Melee Weapon Attack:* +5 to hit.
                > ***Coil.*** It winds itself around an oar.

                The miller will pay for its head.

                [nets]: https://example.org/nets
                """);

        assertThat(imported.report()).doesNotContain("warning");
        assertThat(imported.value(EEL, "/abilities/int/score")).isEqualTo("2");
        assertThat(imported.names(EEL, "actions")).containsExactly("Bite", "Coil");
        assertThat(imported.site().main(EEL).select("em").eachText()).contains("mundane");
        assertThat(imported.site().links(EEL)).contains("https://example.org/nets");
        assertThat(imported.site().text(EEL)).doesNotContain("miller");
        assertThat(imported.site().text("mill/"))
                .containsSubsequence("below the wheel", "Weir Eel", "The miller")
                .doesNotContain("pagebreak");
    }

    @ParameterizedTest
    @ValueSource(strings = {"brew.md", "brew.txt"})
    void readsFramesAndDefinitionLists(String file) {
        var imported = Imported.of(folder, file, """
                ```metadata
                renderer: V3
                ```

                {{monster,frame,wide
                ## Weir Eel
                *Large swarm of Tiny monstrosities, unaligned*
                {{stats
                **AC** :: 13
                **HP** :: 11 (2d8 + 2)
                **Speed** :: 5 ft.
                \\column
                |   |   | MOD | SAVE |   |   | MOD | SAVE |
                |:--|:-:|:---:|:----:|:--|:-:|:---:|:----:|
                |Str| 12| +1 | +1 |Int| 2| --4 | --2 |
                |Dex| 16| +3 | +3 |Wis| 10| +0 | +0 |
                |Con| 12| +1 | +1 |Cha| 4| --3 | --3 |

                **CR** :: 1 (XP 200; PB +2)
                }}
                ### Legendary Actions
                _Legendary Action Uses: 2._
                :
                ***Thrash.*** The water boils.
                }}

                {{pageNumber,auto}}
                \\page

                #### Still Water
                *Transmutation cantrip*

                **Casting Time:** :: 1 action
                **Range:**        :: Touch
                **Duration:**     :: 1 minute

                A pond lies flat.
                """);

        assertThat(imported.report()).doesNotContain("warning");
        assertThat(imported.value(EEL, "/type")).isEqualTo("monstrosity");
        assertThat(imported.value(EEL, "/saves/int")).isEqualTo("-2");
        assertThat(imported.value(EEL, "/legendary_actions/0/text")).isEqualTo("Legendary Action Uses: 2.");
        assertThat(imported.value(EEL, "/legendary_actions/1/text")).isEqualTo("The water boils.");
        assertThat(imported.value("spells/still-water/", "/level")).isEqualTo("0");
        assertThat(imported.site().has("brew/index.html")).isFalse();
    }

    @Test
    void aFileAboutOneEntryGivesItItsLoreAndItsLabel() {
        var imported = Imported.of(folder, "eel.rst", """
                .. _fen:eel:

                Weir Eels
                ---------

                They gather at weirs.

                Weir Eel
                ~~~~~~~~

                Medium beast, unaligned

                **Armor Class** 13

                **Hit Points** 11 (2d8 + 2)

                **Condition Immunities** :ref:`fen:prone`

                **Challenge** 1/4 (50 XP)

                Actions
                ~~~~~~~

                **Call the Shoal
                (1/Day)**: Another :ref:`fen:eel` arrives.
                """);

        assertThat(imported.items(EEL, "condition_immunities")).containsExactly("prone");
        assertThat(imported.names(EEL, "actions")).containsExactly("Call the Shoal (1/Day)");
        assertThat(imported.value(EEL, "/actions/0/text")).isEqualTo("Another Weir Eel arrives.");
        assertThat(imported.site().text(EEL)).contains("They gather at weirs.");
        assertThat(imported.site().has("eel/index.html")).isFalse();
    }
}
