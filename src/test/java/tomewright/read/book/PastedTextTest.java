package tomewright.read.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.SmallProject;

class PastedTextTest {
    private static final String HERON = "creatures/heron-of-the-fen/";
    private static final String LAMPLIGHTER = "creatures/lamplighter/";

    private static final String TOP = """
            HERON OF THE FEN
            Large fey (bird), chaotic neutral
            Armor Class 14 (natural armor)
            Hit Points 45 (6d10 + 12)
            Speed 20 ft., ﬂy 50 ft.
            """;

    @TempDir
    Path folder;

    @Test
    void undoesTheTypesettingOfAStatBlock() {
        var imported = Imported.of(folder, "fen.txt", TOP + """
                STR DEX CON INT WIS CHA
                12 (+1) 16 (+3) 14 (+2) 8 (−1) 15 (+2) 11 (+0)
                Saving Throws Dex +5, Con +4, Int +1, Wis +4,
                Cha +2
                Senses darkvision 60 ft., blindsight 10 ft., passive
                Perception 14
                Languages —
                Challenge 2 (450 XP)
                Still as Reeds. While it stands in water, it is indis-
                tinguishable from the rushes within a 10-
                foot radius, even to a half-

                117

                elf who has ﬁshed the fen for a whole gener\u00ad
                ation.
                A C T I O N S
                Spearing Bill (Recharges after a Short or Long
                Rest). Melee Weapon Attack: +5 to hit, reach 10 ft.
                Hit: 7 (1d8 + 3) piercing damage.
                """);

        assertThat(imported.report()).doesNotContain("warning");
        assertThat(imported.site().text(HERON)).contains("Heron of the Fen");
        assertThat(imported.value(HERON, "/subtype")).isEqualTo("bird");
        assertThat(imported.value(HERON, "/speed/fly")).isEqualTo("50");
        assertThat(imported.value(HERON, "/saves/cha")).isEqualTo("2");
        assertThat(imported.items(HERON, "senses")).endsWith("passive Perception 14");
        assertThat(imported.items(HERON, "languages")).isEmpty();
        assertThat(imported.value(HERON, "/traits/0/text"))
                .isEqualTo("While it stands in water, it is indistinguishable from the rushes within a 10-foot radius,"
                        + " even to a half-elf who has fished the fen for a whole generation.");
        assertThat(imported.names(HERON, "actions"))
                .containsExactly("Spearing Bill (Recharges after a Short or Long Rest)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "STR\n12 (+1)\nDEX\n16 (+3)\nCON\n14 (+2)\nINT\n8 (–1)\nWIS\n15 (+2)\nCHA\n11 (+0)",
                "STR\nDEX\nCON\nINT\nWIS\nCHA\n12\n(+1)\n16\n(+3)\n14\n(+2)\n8\n(-1)\n15\n(+2)\n11\n(+0)",
                "MOD SAVE\nS tr 12 +1 +1 I nt 8 −1 −1\nD ex 16 +3 +3 W is 15 +2 +2\nC on 14 +2 +2 C ha 11 +0 +0",
                "Str Dex Con Int Wis Cha\nScore 12 16 14 8 15 11\nMod +1 +3 +2 -1 +2 +0\nSave +1 +3 +2 -1 +2 +0"
            })
    void readsScoresHoweverTheyFellIntoLines(String table) {
        var imported = Imported.of(folder, "fen.txt", TOP + table + "\nChallenge 2 (450 XP)\n");

        assertThat(imported.fields(HERON).path("abilities").findValuesAsText("score"))
                .containsExactly("12", "16", "14", "8", "15", "11");
        assertThat(imported.fields(HERON).has("saves")).isFalse();
    }

    @Test
    void readsTheLayoutsOf2024OneAfterAnother() {
        var imported = Imported.of(folder, "town.txt", """
                Lamplighter
                Medium Humanoid, Neutral
                AC 12 Initiative +4 (14)
                HP 22 (4d8 + 4)
                Speed 30 ft.
                MOD SAVE MOD SAVE MOD SAVE
                Str 10 +0 +0 Dex 14 +2 +4 Con 12 +1 +1
                Int 9 −1 −1 Wis 13 +1 +1 Cha 10 +0 +0
                Immunities Fire, Radiant; Blinded, Frightened
                Gear Ladder, Pole
                CR 2 (XP 450; PB +2)
                Actions
                Spellcasting. It casts one of these, with Wisdom:
                At Will: Wick Spark, Trim the Lamp, Smoke Ring
                Pole. Melee Attack Roll: +4, reach 10 ft. Hit: 5
                (1d6 + 2) Bludgeoning damage.
                Bonus Actions
                Snuff. One flame within reach goes out.
                Wick Spark
                Level 2 Evocation (Bard, Cleric, Druid, Sorcerer,
                Wizard)
                Casting Time: 1 minute or Ritual
                Range: 30 feet
                Components: V, S, M (a stub of candle that has
                burned at a wake)
                Duration: Concentration, up to 1 hour
                You light every wick that you can see in range.
                Using a Higher-Level Spell Slot. The range doubles
                for each slot level above 2.
                """);

        assertThat(imported.value(LAMPLIGHTER, "/initiative")).isEqualTo("4");
        assertThat(imported.value(LAMPLIGHTER, "/saves/text")).isEqualTo("Dex +4");
        assertThat(imported.items(LAMPLIGHTER, "immunities")).containsExactly("fire", "radiant");
        assertThat(imported.items(LAMPLIGHTER, "condition_immunities")).containsExactly("blinded", "frightened");
        assertThat(imported.items(LAMPLIGHTER, "gear")).containsExactly("Ladder", "Pole");
        assertThat(imported.value(LAMPLIGHTER, "/challenge/xp")).isEqualTo("450");
        assertThat(imported.names(LAMPLIGHTER, "actions")).containsExactly("Spellcasting", "Pole");
        assertThat(imported.names(LAMPLIGHTER, "bonus_actions")).containsExactly("Snuff");
        String spell = "spells/wick-spark/";
        assertThat(imported.items(spell, "classes")).hasSize(5).endsWith("wizard");
        assertThat(imported.value(spell, "/ritual")).isEqualTo("true");
        assertThat(imported.value(spell, "/concentration")).isEqualTo("true");
        assertThat(imported.value(spell, "/components/material")).endsWith("has burned at a wake");
        assertThat(imported.value(spell, "/higher_levels/text")).startsWith("The range doubles for each");
        assertThat(imported.site().has("town/index.html")).isFalse();
    }

    @Test
    void keepsWhatItCannotPlaceAndSaysWhere() {
        var imported = Imported.of(folder, "fen.txt", TOP + "Morale 7\nChallenge 2 (450 XP)\n");

        assertThat(imported.report()).contains("fen.txt:6:1: warning: \"Morale 7\" has no place");
        assertThat(imported.site().text(HERON)).contains("Morale 7");
        assertThat(imported.value(HERON, "/challenge/value")).isEqualTo("2");
    }

    @Test
    void aSpellWithoutALevelStaysProse() {
        var imported =
                Imported.of(folder, "note.txt", "Hush\nCasting Time: 1 action\nRange: Self\nDuration: 1 round\n");

        assertThat(imported.report()).contains("note.txt:2:1: warning: this looks like a spell, but its level");
        assertThat(imported.site().text("note/")).contains("Hush", "Range: Self");
    }

    @Test
    void aBuildRecognisesNothing() {
        var site = new SmallProject(folder)
                .file("content/fen.md", TOP)
                .file("content/fen.txt", TOP)
                .buildCleanly();

        assertThat(site.has("creatures/index.html")).isFalse();
        assertThat(site.read("fen.txt")).isEqualTo(TOP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AC 1\n", "a-\n", "Title\n", "(", "STR 1 ", "Casting Time: 1\nRange: 1\nDuration: 1\n"})
    void takesTimeInStepWithTheText(String piece) {
        String text = TOP + "Challenge 1\n" + piece.repeat(60_000 / piece.length());

        var imported = assertTimeoutPreemptively(Duration.ofSeconds(60), () -> Imported.of(folder, "fen.txt", text));

        assertThat(imported.value(HERON, "/armor_class/value")).isEqualTo("14");
    }
}
