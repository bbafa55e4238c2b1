package tomewright.read.fivetools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;

class EntryTypesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            section => `name`: `Mud`, `entries`: [`Deep.`, 7] => Mud Deep. 7
            quote => `entries`: [`Hm.`], `by`: `Ann`, `from`: `Notes` => Ann, Notes
            inline => `entries`: [`a `, {`type`: `bonus`, `value`: 2}, ` b`] => a +2 b
            options => `entries`: [{`name`: `One`, `entries`: [`First.`]}] => One. First.
            table => `colLabels`: [`d6`, `Find`], `rows`: [[{`type`: `cell`, `roll`: {`min`: 1, `max`: 5, `pad`: true}}, 3]] => d6 Find 01–05 3
            table => `intro`: [`In.`], `rows`: [{`type`: `row`, `row`: [`a`]}], `footnotes`: [`Foot.`], `outro`: [`Out.`] => In. a Foot. Out.
            tableGroup => `tables`: [{`type`: `table`, `caption`: `Eels`, `rows`: [[`a`]]}] => Eels a
            list => `name`: `Kit`, `items`: [{`type`: `item`, `name`: `Rope`, `entry`: `Long.`}] => Kit Rope. Long.
            itemSub => `name`: `Knot`, `nameDot`: false, `entry`: `holds` => Knot holds
            bonusSpeed => `value`: 10 => +10 ft.
            dice => `toRoll`: [{`number`: 2, `faces`: 6, `modifier`: -1}] => 2d6 - 1
            abilityDc => `name`: `Hex`, `attributes`: [`int`, `wis`] => Hex save DC = 8 + your proficiency bonus + your Intelligence or Wisdom modifier
            abilityAttackMod => `name`: `Hex`, `attributes`: [`cha`] => Hex attack modifier = your proficiency bonus + your Charisma modifier
            abilityGeneric => `name`: `Pool`, `text`: `2 +`, `attributes`: [`con`] => Pool = 2 + Constitution modifier
            link => `text`: `elsewhere`, `href`: {`type`: `internal`, `path`: `spells.html`} => elsewhere
            optfeature => `name`: `Gift`, `prerequisite`: `luck`, `entries`: [`Yours.`] => Prerequisite: luck Yours.
            insetReadaloud => `entries`: [`Fog rises.`] => Fog rises.
            variant => `name`: `Wet`, `entries`: [{`type`: `variantSub`, `name`: `Damp`, `entries`: [`Less.`]}] => Variant: Wet Damp. Less.
            gallery => `images`: [{`type`: `image`, `href`: {`path`: `none.png`}, `altText`: `A heron`}] => A heron
            attack => `name`: `Bite`, `attackType`: `MW`, `attackEntries`: [`{@hit 2}.`], `hitEntries`: [`Ow.`] => Bite. Melee Weapon Attack: +2. Hit: Ow.
            flowchart => `blocks`: [{`type`: `flowBlock`, `name`: `Start`, `entries`: [`Go.`]}] => Start Go.
            ingredient => `entry`: `{=amount1/v} cups`, `amount1`: 1.5 => 1½ cups
            spellcasting => `daily`: {`2e`: [`fog`]}, `will`: [`hush`], `hidden`: [`will`], `spells`: {`1`: {`slots`: 2, `spells`: [`mud`]}} => 2/day each: fog 1st level (2 slots): mud
            code => `name`: `Map`, `preformatted`: `#..#` => Map #..#
            entries => `name`: `Kit`, `entries`: [`Take:`], `items`: [`rope`] => Kit Take: rope
            list => `entries`: [`reed`], `items`: [`rush`] => reed rush
            table => `name`: `Eels`, `rows`: [[`a`]] => Eels a
            attack => `attackType`: `MW`, `hitEntries`: [`Ow:`, {`type`: `list`, `items`: [`a cut`]}] => Hit: Ow: a cut
            wrapper => `wrapped`: `Inside.` => Inside.
            homebrew => `entries`: [`New.`], `oldEntries`: [`Old.`] => New. What this replaces Old.
            dataCreature => `dataCreature`: {`name`: `Eel`, `action`: [{`name`: `Zap`, `entries`: [`Ow.`]}]} => Zap. Ow.
            ~~ => `name`: `Old`, `text`: [`Form.`] => Old Form.
            ~~ => `items`: [`reed`, `rush`] => reed rush
            ~~ => `colLabels`: [`Day`], `rows`: [[1]] => Day 1
            """)
    void anEntryShowsItsWords(String type, String members, String shown, @TempDir Path folder) {
        BuiltSite site = Brew.rule(folder, "{`type`: `" + type + "`, " + members + "}");

        assertThat(site.text("rules/fen/probe")).contains(shown);
        assertThat(site.report()).doesNotContain("unknown", "error");
    }

    @Test
    void anUnknownTypeShowsItsTextWithAWarning(@TempDir Path folder) {
        BuiltSite site = Brew.rule(folder, "{`type`: `insett`, `entries`: [`Kept.`]}");

        assertThat(site.text("rules/fen/probe")).contains("Kept.");
        assertThat(site.problems()).singleElement().asString().contains("warning: unknown type of entry \"insett\"");
    }
}
