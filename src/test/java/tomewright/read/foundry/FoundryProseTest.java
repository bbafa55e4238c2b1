package tomewright.read.foundry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FoundryProseTest {
    private static final String RULES = """
            _id: rules
            name: Fen Rules
            pages:
              - {_id: late, sort: 2, name: Tides, type: text, text: {content: '<h2>Low Water</h2><p>@Embed[.mired inline]</p>'}}
              - {_id: first, sort: 1, name: Mud, type: text, text: {content: '<p>See @UUID[.late#low-water].</p>'}}
              - {_id: mired, name: Deeply Mired, type: rule, system: {type: condition}, text: {content: <p>You are stuck.</p>}}
            ---
            _id: finds
            name: Finds
            formula: 1d4
            results:
              - {range: [4, 4], type: document, name: A note, documentUuid: Compendium.m.p.Item.note}
              - {range: [1, 3], type: text, text: '[[/r 2d6]] eels'}
            """;

    @TempDir
    Path folder;

    private SmallProject note(String html) {
        return new SmallProject(folder)
                .file("content/rules.yml", RULES)
                .file(
                        "content/note.yml",
                        "{_id: note, name: Note, type: loot, system: {description: {value: '" + html + "'}}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[/damage 2d6 fire average]]                  | 7 (2d6) fire
            [[/damage 1d4 + 1 type=fire/cold & 1d6 acid]] | 1d4 + 1 fire or cold damage plus 1d6 acid
            [[/heal 2d4 temp]]                            | 2d4 temporary hit points
            [[/attack +5]]                                | +5 to hit
            [[/save dex 13 format=long]]                  | DC 13 Dexterity saving throw
            [[/check athletics acr dc=15]]                | DC 15 Strength (Athletics) or Dexterity (Acrobatics)
            [[/check ability=dex tool=thief]]             | Dexterity (Thieves' Tools)
            [[/skill prc 12 passive]]                     | passive Wisdom (Perception) score of 12 or higher
            [[/award 5gp 20xp each]]                      | 5 gp, 20 XP each
            [[2 * 4]] and [[/r 1d4[fire] + @prof]]        | 8 and 1d4 + your proficiency bonus
            [[2 + 1]]{Eels}                               | Eels: 3
            [[/heal 1d4 healing rules=2024]]              | 1d4 Hit Points
            [[/heal 1d4 temp rules=2024]]                 | 1d4 Temporary Hit Points
            DC [[lookup @abilities.int.dc]]               | DC (varies)
            a[[lookup @target.affects.special]]           | a
            [[/item]] and [[/item .gone]]                 | Note and (varies)
            &Reference[deeplyMired apply]                 | deeply mired
            [[lookup @nothing]]{the beast}                | the beast
            [[/save con]]{[[lookup @item.name]] save}     | Note save
            <img src="icons/x.webp"><script>x</script>&lt;b&gt; | <b>
            """)
    void wordsAnEnricher(String written, String shown) {
        assertThat(note("<p>(" + written + ")</p>").buildCleanly().text("items/note/"))
                .contains("(" + shown + ")");
    }

    @Test
    void linksJournalsRulesAndTablesAcrossFiles() {
        BuiltSite site =
                note("&amp;Reference[deeplyMired apply=false] @UUID[Compendium.m.p.JournalEntry.rules.JournalEntryPage.first]"
                                + " @Embed[Compendium.m.p.RollTable.finds]")
                        .buildCleanly();

        assertThat(site.links("items/note/"))
                .contains("conditions/deeply-mired/", "journals/fen-rules/mud/", "tables/finds/");
        assertThat(site.text("items/note/")).contains("1–3 2d6 eels 4 A note");
        assertThat(site.text("journals/fen-rules/")).containsSubsequence("Mud", "Tides", "Deeply Mired");
        assertThat(site.links("journals/fen-rules/mud/")).contains("journals/fen-rules/tides/#low-water");
        assertThat(site.text("journals/fen-rules/tides/")).contains("You are stuck.");
    }

    @Test
    void readsTheJournalsOfA2024Pack() {
        BuiltSite site = note("&amp;Reference[wading] &amp;Reference[damageresistance]")
                .file("content/lore24/glossary.yml", """
                        _id: words
                        name: Words
                        pages:
                          - {_id: a, name: 'Poling, Rowing, and Wading', type: rule, text: {content: '[[/damage 1d4 cold]]'}}
                          - {_id: b, name: Resistance, type: rule, text: {content: <p>JournalEntry.words.JournalEntryPage.a</p>}}
                        """)
                .buildCleanly();

        assertThat(site.links("items/note/")).contains("rules/poling-rowing-and-wading/", "rules/resistance/");
        assertThat(site.text("rules/poling-rowing-and-wading/")).contains("1d4 Cold");
        assertThat(site.text("rules/resistance/")).contains("See Poling, Rowing, and Wading.");
    }

    @Test
    void followsTheLabelWhenAnIdIsUnknownAndWarnsOnceOfAnAbsentPack() {
        BuiltSite site =
                note("@UUID[Compendium.m.spells.Item.a]{Glow} @UUID[Compendium.m.spells.Item.b]{Dim} @UUID[Compendium.m.spells.Item.c]")
                        .file("content/spells/glow.yaml", "{name: Glow, level: 0}")
                        .build();

        assertThat(site.links("items/note/")).contains("spells/glow/");
        assertThat(site.problems()).singleElement().asString().contains("warning", "2 references", "m.spells");
    }

    @Test
    void anEmbedThatLeadsBackIsAWarning() {
        BuiltSite site = note("Here. @Embed[Item.other inline]")
                .file(
                        "content/other.yml",
                        "{_id: other, name: Other, type: loot, system: {description: {value: 'There. @Embed[Item.note inline]'}}}")
                .build();

        assertThat(site.status()).isZero();
        assertThat(site.problems()).isNotEmpty().allMatch(problem -> problem.contains("leads back to itself"));
        assertThat(site.text("items/note/")).contains("Here. There. Note");
    }

    @Test
    void foldsSecretsAway() {
        BuiltSite site = note("<p>Plain.</p><section class=\"secret\"><p>Cursed.</p></section>")
                .buildCleanly();

        assertThat(site.main("items/note/").select("details").text()).contains("Cursed.");
    }
}
