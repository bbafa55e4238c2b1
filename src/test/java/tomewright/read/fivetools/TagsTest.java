package tomewright.read.fivetools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;

class TagsTest {
    private static final String PROBE = "rules/fen/probe";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            {@b a {@i b} c} {@u d} {@s2 e} {@note f} {@kbd g} => a b c d e f g
            {@color red|ff0000} {@font odd|Serif} {@comicH1 bang} {@highlight lit|ff0} => red odd bang lit
            {@spell light||a glow} {@creature newt|MM||scaled=5} => a glow newt (CR 5)
            {@class bard|PHB|singer|Lore} {@subclass Lore|Bard|||sage} => singer sage
            {@classFeature Rage|Barbarian||1||fury} {@subclassFeature Wit|Bard||Lore||3||quip} => fury quip
            {@deity Sol|Fen|Fen|the sun} {@card Ace|Deck|Fen|one} {@quickref cover||3||hiding} => the sun one hiding
            {@area 3|x1} {@area 4|x2|u} {@area the pit|x3|x} => area 3 Area 4 the pit
            {@dice 2d6 + 1} {@dice 1d4;1d6} {@damage 1d8|a die} => 2d6 + 1 1d4/1d6 a die
            {@dice 1d6 + summonSpellLevel} {@dice #$prompt_number:min=1$#d4} => 1d6 + the spell's level (n)d4
            {@hit 5} {@d20 -1} {@initiative 0} {@dc 13} {@dc 13|high} => +5 -1 +0 DC 13 DC high
            {@recharge 5} {@recharge} {@recharge 4|m} => (Recharge 5–6) (Recharge 6) Recharge 4–6
            {@chance 25}, {@coinflip}, {@scaledamage 8d6|3-9|1d6} => 25 percent, flip a coin, 1d6
            {@ability str 20} {@savingThrow dex 3} {@skillCheck animal_handling 5} => 20 (+5) +3 +5
            {@hitYourSpellAttack}, {@dcYourSpellSave} => your spell attack modifier, your spell save DC
            {@unit 1|egg|eggs} {@unit 2|egg|eggs} => egg eggs
            {@atk mw,rw} {@atkr m} {@h}7 {@hom}3 => Melee or Ranged Weapon Attack: Melee Attack Roll: Hit: 7 Hit or Miss: 3
            {@actSave dex} {@actSaveFail 2} {@actSaveFailBy 5} => Dexterity Saving Throw: Second Failure: Failure by 5 or More:
            {@actSaveSuccessOrFail} {@actTrigger} {@actResponse d} => Failure or Success: Trigger: Response—
            {@footnote eel|a fish} {@homebrew new|old} {@homebrew |gone} => eel (a fish) new (old) [...] (gone)
            {@5etools maps|maps.html} {@loader get it|a.json} {@itemProperty V} => maps get it versatile
            **very {@i loud}** and <i>soft</i>, 1 < 2 => very loud and soft, 1 < 2
            """)
    void aTagShowsItsWords(String written, String shown, @TempDir Path folder) {
        BuiltSite site = Brew.rule(folder, "`" + written + "`");

        assertThat(site.text(PROBE)).contains(shown).doesNotContain("{@", "**");
        assertThat(site.report()).doesNotContain("unknown tag");
    }

    @Test
    void tagsLeadToEntriesListsAndOtherSites(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, """
            `spell`: [{`name`: `Sink`, `level`: 1, `school`: `V`}],
            `variantrule`: [{`name`: `Probe`, `entries`: [
              `{@spell SINK|fb} {@filter low ones|spells|level=0;1|school=V} {@link a site|example.org/x}`]}]
            """);

        assertThat(site.problems()).isEmpty();
        assertThat(site.links(PROBE))
                .contains("spells/fen/sink/", "spells/?level=0,1&school=evocation", "http://example.org/x");
    }

    @Test
    void anUnknownOrUnclosedTagShowsItsTextWithAWarning(@TempDir Path folder) {
        BuiltSite site = Brew.rule(folder, "`{@spel glow|x} and {@b open`");

        assertThat(site.text(PROBE)).contains("glow and open");
        assertThat(site.report()).contains("unknown tag \"spel\"", "\"spell\"", "never closed");
        assertThat(site.status()).isZero();
    }

    @Test
    void anAbsentBookIsOneWarning(@TempDir Path folder) {
        assertThat(Brew.rule(folder, "`{@spell light} {@feat alert} {@condition prone|phb}`")
                        .problems())
                .singleElement()
                .asString()
                .contains("PHB");
    }

    @Test
    void aScriptIsNoLink(@TempDir Path folder) {
        BuiltSite site = Brew.rule(folder, "`{@link press|javascript:go()} <script>go()</script>`");

        assertThat(site.main(PROBE).html()).contains("press").doesNotContain("go()");
    }
}
