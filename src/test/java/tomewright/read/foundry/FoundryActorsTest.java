package tomewright.read.foundry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FoundryActorsTest {
    private static final String WARDEN = """
            _id: bogWarden0000001
            name: Bog Warden
            type: npc
            img: icons/creatures/warden.webp
            system:
              abilities: {str: {value: 16}, dex: {value: 18, proficient: 1}, con: {value: 14}, wis: {value: 12}}
              attributes:
                ac: {calc: default}
                hp: {max: 52, formula: 8d8 + 16}
                movement: {walk: 30, fly: 40, swim: 0, hover: true, units: ft}
                senses: {ranges: {darkvision: 60}}
                spellcasting: wis
              details: {cr: 5, type: {value: fey}}
              skills: {prc: {value: 2}}
              traits: {size: lg, dr: {value: [cold, piercing, slashing], bypasses: [mgc, sil]}}
              resources: {legact: {max: 2}, legres: {max: 1}, lair: {value: true}}
              source: {rules: 'RULES'}
            items:
              - {name: Reed Mail, type: equipment, system: {equipped: true, type: {value: medium}, armor: {value: 14, dex: 2}}}
              - {name: Shield, type: equipment, system: {equipped: true, type: {value: shield}, armor: {value: 2}}}
              - name: Pike
                type: weapon
                system:
                  description: {value: '<p>[[/attack extended]]. [[/damage extended]].</p>'}
                  type: {value: martialM}
                  range: {reach: 10}
                  damage: {base: {number: 1, denomination: 10, types: [piercing]}}
                  activities:
                    a: {type: attack, activation: {type: action}, damage: {parts: [{number: 2, denomination: 4, types: [cold]}]}}
              - name: Mire Breath
                type: feat
                system:
                  description:
                    value: >-
                      <p>The [[lookup @name lowercase]] fills a [[lookup @labels.description.template activity=b]]:
                      [[/save]], or DC [[lookup @save.dc.value activity=b]], for [[/damage average]] damage.</p>
                  uses: {max: 1, recovery: [{period: recharge, formula: 5}]}
                  activities:
                    b:
                      type: save
                      activation: {type: legendary, value: 2}
                      target: {template: {type: cone, size: 15, units: ft}}
                      save: {ability: [dex], dc: {calculation: con}}
                      damage: {parts: [{number: 3, denomination: 6, types: [acid]}]}
              - name: Stubborn
                type: feat
                system:
                  description: {value: It refuses.}
                  activities: {c: {type: utility, consumption: {targets: [{target: resources.legres.value}]}}}
              - {name: Marsh Light, type: spell, system: {level: 1, method: atwill}}
            """;

    @TempDir
    Path folder;

    private BuiltSite warden(String rules) {
        return new SmallProject(folder)
                .file("content/warden.yml", WARDEN.replace("RULES", rules))
                .file("content/spells/light.yaml", "{name: Marsh Light, level: 1}")
                .file("content/_folder.yml", "{name: Fey, type: Actor, _key: '!folders!fey0000000000001'}")
                .buildCleanly();
    }

    @Test
    void derivesTheNumbersOfAStatBlock() {
        BuiltSite site = warden("2014");

        assertThat(site.text("creatures/bog-warden/"))
                .contains(
                        "18 (reed mail, shield)",
                        "30 ft., fly 40 ft. (hover)",
                        "Dex +7",
                        "Perception +7",
                        "darkvision 60 ft., passive Perception 17",
                        "piercing and slashing from nonmagical attacks that aren't silvered",
                        "Melee Weapon Attack: +6 to hit, reach 10 ft., one target.",
                        "Hit: 8 (1d10 + 3) piercing damage plus 5 (2d4) cold damage.",
                        "Mire Breath (Recharge 5–6; Costs 2 Actions)",
                        "The bog warden fills a 15-foot Cone: DC 13 Dexterity, or DC 13, for 10 (3d6) acid damage.",
                        "Stubborn (1/Day)",
                        "can take 2 legendary actions",
                        "At will: Marsh Light");
        assertThat(site.links("creatures/bog-warden/")).contains("spells/marsh-light/");
    }

    @Test
    void wordsItAsThe2024RulesDo() {
        assertThat(warden("2024").text("creatures/bog-warden/"))
                .contains(
                        "Melee Attack Roll: +6, reach 10 ft. Hit: 8 (1d10 + 3) Piercing damage",
                        "Stubborn (1/Day, or 2/Day in Lair)",
                        "Legendary Action Uses: 2 (3 in Lair).");
    }

    private String newt(String yaml) {
        return new SmallProject(folder)
                .file("content/newt.yml", "name: Newt\n" + yaml)
                .buildCleanly()
                .text("creatures/newt/");
    }

    @Test
    void looksUpSkillsAndCountsTheUsesOfALoneSpell() {
        assertThat(newt("""
                type: npc
                system: {abilities: {str: {value: 16}}, skills: {ath: {value: 1, bonuses: {check: '@skills.ath.total'}}}}
                items:
                  - name: Grip
                    type: feat
                    system:
                      description: {value: 'Slip free at DC [[lookup @skills.ath.passive]], or [[/check]].'}
                      activities: {a: {type: check, check: {associated: [acr], dc: {calculation: '', formula: '@skills.ath.passive'}}}}
                  - name: Fade
                    type: feat
                    system: {activities: {a: {type: cast, uses: {max: 2, recovery: [{period: day}]}}}}
                """)).contains("Slip free at DC 15, or DC 15 Dexterity (Acrobatics).", "Fade (2/Day)");
    }

    @Test
    void looksUpACharactersLevelsAndColumns() {
        assertThat(newt("""
                type: character
                system: {}
                items:
                  - name: Trapper
                    type: class
                    system:
                      identifier: trapper
                      levels: 6
                      advancement: [{type: ScaleValue, title: Snare Die, configuration: {scale: {1: {faces: 4}, 5: {faces: 6}, 9: {faces: 8}}}}]
                  - {name: Snare, type: feat, system: {description: {value: '[[/damage 2@scale.trapper.snare-die + @classes.trapper.levels]]'}}}
                """)).contains("2d6 + 6");
    }

    @Test
    void prefersTheLinesThatTheAuthorHasWorded() {
        assertThat(newt("""
                type: npc
                system: {attributes: {ac: {calc: natural, flat: 9}, hp: {max: 5}}}
                flags: {dnd5e: {statBlockOverride: {ac: 9 + your level, hp: 5 + 5 for each slot level, cr: None, pb: PB as yours}}}
                """))
                .contains(
                        "Armor Class 9 + your level", "Hit Points 5 + 5 for each slot level", "None", "Bonus as yours");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calc: mage + 1, flat: 16                                                                | 16
            calcs: [unarmored, armored], flat: 16                                                   | 12
            calcs: [natural], flat: 16                                                              | 16
            calcs: [unarmored, mage]                                                                | 15
            calcs: [unarmored], override: 9                                                         | 9
            calcs: [unarmored], formulas: [{formula: 11 + @prof}, {formula: 20, armored: true}]     | 13
            """)
    void choosesACalculationOfArmorClass(String settings, int shown) {
        assertThat(newt("type: npc\nsystem: {abilities: {dex: {value: 14}}, attributes: {ac: {" + settings + "}}}"))
                .contains("Armor Class " + shown);
    }

    @Test
    void addsTheBonusesThatVersion6KeepsWithTheRolls() {
        assertThat(newt("""
                type: npc
                system:
                  source: {rules: '2024'}
                  abilities: {wis: {save: {roll: {bonus: 1}}}}
                  attributes: {init: {roll: {bonus: '@prof * 2'}}}
                  skills: {ste: {roll: {bonus: 3}}}
                  rolls: {attack: {mwak: {bonus: 5}}}
                items: [{name: Nip, type: weapon, system: {activities: {a: {type: attack}}}}]
                """)).contains("Initiative +4", "Wis +1", "Stealth +3", "Attack Roll: +7");
    }

    @Test
    void readsAnExportFromBeforeThereWereActivities() {
        BuiltSite site =
                new SmallProject(folder).file("content/export.json", """
                [{"name": "Eel", "type": "npc", "flags": {},
                  "data": {"abilities": {"str": {"value": 14}}, "attributes": {"ac": {"value": 12}, "hp": {"max": 9}},
                           "details": {"cr": 0.25, "type": "beast", "source": "Fen pg. 4"}},
                  "items": [
                    {"name": "Bite", "type": "weapon", "data": {"actionType": "mwak", "ability": "str", "attackBonus": "1",
                      "activation": {"type": "action", "cost": 1}, "damage": {"parts": [["1d6 + @mod", "piercing"]]}}},
                    {"name": "Jolt", "type": "feat", "data": {"description": {"value": "[[/save format=long]]"},
                      "activation": {"type": "bonus"}, "recharge": {"value": 6},
                      "save": {"ability": "con", "dc": 11, "scaling": "flat"}}}]},
                 {"name": "Punt", "type": "vehicle", "system": {"vehicleType": "water",
                   "attributes": {"ac": {"calc": "flat", "flat": 11}, "hp": {"max": 40, "dt": 5}}}},
                 {"name": "Ida", "type": "character", "system": {"abilities": {"int": {"value": 16, "proficient": 1}},
                   "attributes": {"ac": {"calc": "mage"}, "hp": {"value": 30}}},
                  "items": [{"name": "Wizard", "type": "class", "system": {"levels": 5}},
                            {"name": "Newtfolk", "type": "race", "system": {"movement": {"walk": 25}}}]}]
                """).buildCleanly();

        assertThat(site.text("creatures/fen/eel/"))
                .contains(
                        "+5 to hit, reach 5 ft., one target. Hit: 5 (1d6 + 2) piercing damage.",
                        "Jolt (Recharge 6)",
                        "DC 11 Constitution saving throw");
        assertThat(site.text("vehicles/punt/")).contains("11", "40");
        assertThat(site.text("creatures/ida/")).contains("Armor Class 13", "25 ft.", "Int +6");
    }
}
