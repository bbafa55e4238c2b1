package tomewright.read.fivetools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class PropertiesTest {
    private static BuiltSite site;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        site = new SmallProject(folder).file("content/fen.json", Brew.sampler()).build();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            spells/fen/sink => Mirecraft ... bonus action ... 15-foot cone ... a stone ... 10 minutes ... Down 1d4 feet.
            creatures/fen/newt => Small ... amphibian ... any evil alignment ... 13 (slime) ... 7 (2d6) ... swim 20 ft.
            creatures/fen/newt => cold and fire while wet ... Bog Magic ... At will: Sink ... It nips. ... The water boils.
            creatures/fen/newt => Slime 3 ... Newts come in pairs.
            creatures/fen/newt => Shy by day.
            creatures/fen/red-newt => Bite ... It burns.
            creatures/fen/old-newt => It nips. ... It dozes.
            items/fen/gaff => 25 sp ... 1d8 ... reach, hooked ... It catches.
            items/fen/keen-gaff => rare ... 10 gp ... A +1 gaff.
            items/fen/eel-ring => ring ... by a druid ... You resist cold.
            items/fen/kit => gaff (2) ... bait
            items/fen/punt => crew of at least 2, 1 sp a mile
            species/fen/frogkin => Stature. Knee high. ... Leap. Far.
            species/fen/frogkin => 24 inches + 2d4
            species/fen/frogkin-tree => Dexterity +2, Wisdom +1 ... Leap ... Cling
            classes/fen/warden => Reeds ... +2 Wade 2 ... Mud is road. ... Dive ... So is water.
            classes/fen/warden => light armor ... choose 1 from Nature and Stealth ... Requires Wisdom 13.
            classes/fen/warden => your class level + Wisdom modifier
            subclasses/fen/croaker => Bard ... Chorus ... All join in.
            feats/fen/sure-foot => Level 4, Dexterity 13 ... No slips.
            optional-features/fen/splash => Bog Trick ... Reed (2)
            deities/fen/heron => lawful neutral ... Feast. Midwinter
            traps/fen/snare => deadly (tier 1) ... mechanical ... A step.
            psionics/fen/ripple => Wave (1–3 psi) ... Push.
            recipes/fen/stew => 2–4 ... eel ... Boil.
            decks/fen/omens => Moon. Rain comes.
            vehicles/fen/barge => 15 ... 90 ... 2 with a crew of 10 ... Ram ... Hit Points 20
            tables/fen/reedbed => d4 Result 1–4 Gnats
            adventures/flood => Levels 1–3 ... Chapter 1: Rain ... Ebb
            adventures/flood/rain => See area 1 and the end. ... It nips.
            cards/fen/moon => Omens ... The Fen Book ... Ann Reed
            """)
    void aPageSaysWhatItsEntityHolds(String address, String words) {
        assertThat(site.text(address).toLowerCase(Locale.ROOT))
                .containsSubsequence(words.toLowerCase(Locale.ROOT).split(" \\.\\.\\. "));
    }

    @Test
    void onlyTheAbsentClassIsAProblem() {
        assertThat(site.problems()).singleElement().asString().contains("warning", "PHB");
    }

    @Test
    void chaptersLinkToEachOther() {
        assertThat(site.links("adventures/flood/rain"))
                .contains("adventures/flood/ebb/")
                .anyMatch(link -> link.startsWith("adventures/flood/ebb/#"));
    }

    @Test
    void valuesAreTyped() {
        assertThat(site.fields("spells/fen/sink").get("level").asInt()).isEqualTo(2);
        assertThat(site.fields("creatures/fen/newt").at("/abilities/dex/score").asInt())
                .isEqualTo(14);
    }
}
