package tomewright.read.fivetools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

/** Shapes that few files have, and that must still reach a page as words. */
class RarerShapesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            `monsterFluff`: [{`name`: `Orc`, `entries`: [`They fish.`]}] => rules/fen/orc => lore ... They fish.
            `magicvariant`: [{`name`: `Wet`, `entries`: [`Any kind.`], `inherits`: {`entries`: [`This {=baseName} drips.`]}}] => items/fen/wet => Any kind. ... Each such item ... This item drips.
            `item`: [{`name`: `Cap`, `entries`: [{`type`: `list`, `items`: [`{#itemEntry Dry|Fen}`]}]}], `itemEntry`: [{`name`: `Dry`, `entriesTemplate`: [`No rain.`]}] => items/fen/cap => No rain.
            `item`: [{`name`: `Bow`, `property`: [`Q`], `reload`: 6}], `itemProperty`: [{`name`: `Quiver`, `abbreviation`: `Q`, `template`: `{{prop_name}} ({{item.reload}} shots)`}] => items/fen/bow => Quiver (6 shots)
            `itemProperty`: [{`abbreviation`: `Q`, `entriesTemplate`: [{`name`: `Quick`, `entries`: [`Is {{prop_name_lower}} at {{item.range}}.`]}]}] => item-properties/fen/quick => Is quick at range.
            `itemType`: [{`name`: `Net`, `entriesTemplate`: [`It snares.`]}] => rules/fen/net => It snares.
            `itemMastery`: [{`name`: `Drag`, `prerequisite`: [{`level`: 3}]}] => item-masteries/fen/drag => Level 3
            `itemGroup`: [{`name`: `Set`, `items`: [`Jar #9|Fen`]}], `item`: [{`name`: `Jar #9`}] => items/fen/set => Jar #9
            `class`: [{`name`: `Seer`, `startingProficiencies`: {`skills`: [{`omens|Fen`: true, `choose`: {`from`: [`tides|Fen`]}}]}}] => classes/fen/seer => Omens, choose 1 from Tides
            `class`: [{`name`: `Seer`, `classTableGroups`: [{`colLabels`: [`Mana`], `rowsSpellProgression`: [[120]]}]}] => classes/fen/seer => Mana ... 120
            `class`: [{`name`: `Seer`, `requirements`: {`wis`: 13, `entries`: [`And a dream.`]}}] => classes/fen/seer => Requires Wisdom 13. ... And a dream.
            `class`: [{`name`: `Seer`, `classFeatures`: [`Gaze|Seer||Fen`]}], `classFeature`: [{`name`: `Gaze`, `className`: `Seer`, `level`: 2, `entries`: [`Far.`]}] => classes/fen/seer => Level 2 ... Far.
            `class`: [{`name`: `Seer`, `classFeatures`: [[{`name`: `Gaze`, `entries`: [{`type`: `refFeat`, `feat`: `Peer|Fen`, `name`: `{@i Peer} on`}]}]]}] => classes/fen/seer => Peer on
            `background`: [{`name`: `Guide`, `skillProficiencies`: [{`tides|Fen`: true}]}] => backgrounds/fen/guide => tides
            `monster`: [{`name`: `Eel`, `type`: `{@i fish}`, `size`: `S`, `sizeNote`: `{@i or less}`, `treasure`: [`relics`]}] => creatures/fen/eel => or less ... fish ... relics
            `monster`: [{`name`: `Eel`, `spellcasting`: [{`name`: `Spark`, `displayAs`: `Bonus Action`}], `mythicHeader`: [`It wakes.`]}] => creatures/fen/eel => Bonus Actions ... Spark ... It wakes.
            `monster`: [{`name`: `Eel`, `variant`: [{`type`: `variant`, `name`: `Shock`, `entries`: [`Ow.`], `_version`: {`name`: `Live Eel`, `addAs`: `action`}}]}] => creatures/fen/live-eel => Actions ... Shock. Ow.
            `monster`: [{`name`: `Eel`, `variant`: [{`name`: `Old Eel`, `entries`: [`Some.`, {`name`: `Wise`, `entries`: [`Very.`]}], `_version`: {`addHeadersAs`: `trait`}}]}] => creatures/fen/old-eel => Traits ... Wise. Very.
            `vehicle`: [{`name`: `Ark`, `pace`: {`fly`: 8}, `spellcasting`: [{`name`: `Hum`}], `mythic`: [`Rise.`], `variant`: [`Leaky.`]}] => vehicles/fen/ark => fly 8 miles per hour ... Hum ... Rise. ... Leaky.
            `spell`: [{`name`: `Fog`, `level`: 1, `entriesHigherLevel`: [{`name`: `At Dusk`, `entries`: [`Thicker.`]}]}] => spells/fen/fog => At Dusk. Thicker.
            `race`: [{`name`: `Toad`}], `subrace`: [{`raceName`: `Toad`}, {`raceName`: `Toad`, `source`: `Bog`, `entries`: [`Warty.`]}] => species/bog/toad => Warty.
            `subrace`: [{`name`: `Reed`, `race`: {`name`: `Elf`, `source`: `PHB`}}] => species/fen/elf-reed => Elf (Reed)
            `table`: [{`name`: `Finds`, `entries`: [`Roll once.`], `rows`: [[`a boot`]]}] => tables/fen/finds => Roll once. ... a boot
            `condition`: [{`name`: `Wet`, `entries`: [`Take {@dice1d6}.`, {`type`: `Table`, `rows`: [[`a boot`]]}]}] => conditions/fen/wet => Take dice1d6. ... a boot
            """)
    void aPageSaysWhatItsEntityHolds(String properties, String address, String words, @TempDir Path folder) {
        BuiltSite site = Brew.build(folder, properties);

        assertThat(site.status()).as(site.report()).isZero();
        assertThat(site.text(address))
                .containsSubsequence(words.split(" \\.\\.\\. "))
                .doesNotContain("{", "|");
    }

    @Test
    void subclassesOfOneNameEachHaveTheirLore(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, """
                `subclass`: [{`name`: `Tide`, `className`: `Bard`}, {`name`: `Tide`, `className`: `Monk`}],
                `subclassFluff`: [{`name`: `Tide`, `className`: `Bard`, `entries`: [`Sung.`]},
                  {`name`: `Tide`, `className`: `Monk`, `entries`: [`Silent.`]}]
                """);

        assertThat(site.text("subclasses/fen/tide")).contains("Sung.");
        assertThat(site.text("subclasses/fen/tide-2")).contains("Silent.").doesNotContain("Sung.");
    }

    @Test
    void aVariantThatHasItemsLeavesTheirTextToThem(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, """
                `baseitem`: [{`name`: `Oar`, `weapon`: true}],
                `magicvariant`: [{`name`: `Wet`, `requires`: [{`weapon`: true}], `entries`: [`Any kind.`],
                  `inherits`: {`namePrefix`: `Wet `, `entries`: [`It drips.`]}}]
                """);

        assertThat(site.text("items/fen/wet")).doesNotContain("It drips.");
        assertThat(site.text("items/fen/wet-oar")).contains("It drips.");
    }

    @Test
    void copiesThatAreNamedLikeTheirOriginalAreNoCycle(@TempDir Path folder) {
        String copy = "{`name`: `Oar`, `_copy`: {`name`: `Oar`, `source`: `Fen`}}";
        BuiltSite site = Brew.build(
                folder, "`item`: [" + copy + ", " + copy + "], `baseitem`: [{`name`: `Oar`, `entries`: [`Ash.`]}]");

        assertThat(site.status()).as(site.report()).isZero();
        assertThat(site.text("items/fen/oar")).contains("Ash.");
    }

    @Test
    void aCodeMeansWhatItsOwnFileSays(@TempDir Path folder) {
        String file = """
                {"_meta": {"sources": [{"json": "@"}], "spellSchools": {"X": {"full": "@craft"}, "Y": {"full": "@lore"}}},
                 "spell": [{"name": "Fog", "level": 1, "school": "X", "subschools": ["Y"]}],
                 "itemType": [{"abbreviation": "Z", "name": "@ware"}], "item": [{"name": "Pot", "type": "Z"}]}
                """;
        BuiltSite site = new SmallProject(folder)
                .file("content/a.json", file.replace("@", "Bog"))
                .file("content/b.json", file.replace("@", "Sea"))
                .build();

        assertThat(site.text("spells/sea/fog")).containsIgnoringCase("Seacraft").contains("Sealore");
        assertThat(site.text("items/sea/pot")).contains("Seaware");
    }

    @Test
    void aFileWithSourcesIsKnownThoughItHasAName(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, "`name`: `My brew`, `condition`: [{`name`: `Wet`, `entries`: [`Cold.`]}]");

        assertThat(site.text("conditions/fen/wet")).contains("Cold.");
    }
}
