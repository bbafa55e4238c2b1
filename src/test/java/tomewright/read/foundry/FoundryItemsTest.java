package tomewright.read.foundry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FoundryItemsTest {
    @TempDir
    Path folder;

    private BuiltSite build(String documents) {
        return new SmallProject(folder).file("content/pack.yml", documents).buildCleanly();
    }

    @Test
    void readsASpellAndTheListsThatItIsOn() {
        JsonNode spell = build("""
                - _id: gust
                  name: Fen Gust
                  type: spell
                  system:
                    description:
                      value: <p>Wind.</p><p><strong>Using a Higher-Level Spell Slot</strong>. More wind.</p>
                    level: 2
                    school: evo
                    activation: {type: bonus}
                    range: {units: self}
                    target: {template: {type: cone, size: 5 + 5 * @item.level, units: ft}}
                    duration: {value: 10, units: minute}
                    properties: [vocal, material, concentration]
                    materials: {value: a reed worth 5 gp}
                    activities: {a: {type: save, save: {ability: str}, damage: {parts: [{number: 2, denomination: 8, types: [cold]}]}}}
                - _id: lists
                  name: Lists
                  pages: [{name: Druid, type: spells, system: {type: class, identifier: druid, spells: [Compendium.m.p.Item.gust]}}]
                """).fields("spells/fen-gust");

        assertThat(spell.at("/school").asText()).isEqualTo("evocation");
        assertThat(spell.at("/casting_time/unit").asText()).isEqualTo("bonus action");
        assertThat(spell.at("/area/num").asInt()).isEqualTo(15);
        assertThat(spell.at("/components/cost").asInt()).isEqualTo(5);
        assertThat(spell.at("/duration/text").asText()).isEqualTo("Concentration, up to 10 minutes");
        assertThat(spell.at("/classes/0").asText()).isEqualTo("druid");
        assertThat(spell.at("/higher_levels/text").asText()).isEqualTo("More wind.");
    }

    @Test
    void readsEquipmentAndShowsWhatAContainerHoldsOnlyOnce() {
        BuiltSite site = build("""
                - {_id: copy, name: Wick, type: loot, system: {container: kit}}
                - {_id: wick, name: Wick, type: consumable, system: {price: {value: 2, denomination: cp}}}
                - {_id: kit, name: Lamp Kit, type: container, system: {weight: {value: 3, units: lb}}}
                - name: Eel Spear
                  type: weapon
                  system:
                    type: {value: simpleM}
                    rarity: veryRare
                    attunement: required
                    properties: [ver, thr, mgc]
                    range: {value: 20, long: 60, units: ft}
                    damage: {base: {number: 1, denomination: 6, types: [piercing]}}
                    source: {book: Fen Guide, page: 12, license: CC0}
                - {name: Reed Mail, type: equipment, system: {type: {value: medium}, armor: {value: 14, dex: 2}}}
                - {name: Smokehouse, type: facility, system: {type: {value: special}, level: 5, size: roomy, order: craft}}
                """);

        assertThat(site.text("items/fen-guide/eel-spear/")).contains("very rare", "1d6", "1d8", "20/60 feet");
        assertThat(site.text("items/reed-mail/")).contains("14 + Dex modifier (max 2)");
        assertThat(site.text("items/wick/")).contains("2 cp");
        assertThat(site.has("items/wick-2/index.html")).isFalse();
        assertThat(site.links("items/lamp-kit/")).contains("items/wick/");
        assertThat(site.fields("facilities/smokehouse").at("/level").asInt()).isEqualTo(5);
    }

    @Test
    void readsRaritiesAndUnusualDamage() {
        BuiltSite site = build("""
                - {name: Reed, type: weapon, system: {rarities: [veryRare], damage: {base: {bonus: 1, types: [piercing]}}}}
                - name: Oar
                  type: weapon
                  system:
                    rarities: [rare, legendary]
                    properties: [ver]
                    damage: {base: {number: 1, denomination: 6}, versatile: {custom: {enabled: true, formula: ''}}}
                """);

        assertThat(site.text("items/reed/")).contains("very rare", "1 piercing");
        assertThat(site.text("items/oar/")).contains("varies", "1d8");
    }

    @Test
    void buildsAClassFromItsAdvancement() {
        BuiltSite site = build("""
                - name: Trapper
                  type: class
                  system:
                    identifier: trapper
                    hd: {denomination: d10}
                    spellcasting: {progression: half, ability: wis}
                    advancement:
                      - {type: Trait, level: 1, configuration: {grants: ['saves:dex', 'armor:med'], choices: [{count: 2, pool: ['skills:med', 'skills:ste']}]}}
                      - {type: Trait, level: 1, classRestriction: secondary, configuration: {grants: ['armor:hvy']}}
                      - {type: ItemGrant, level: 2, configuration: {items: [{uuid: Compendium.m.p.Item.wader}]}}
                      - {type: AbilityScoreImprovement, level: 4}
                      - {type: AbilityScoreImprovement, level: 8}
                      - {type: ScaleValue, title: Snare Die, configuration: {type: dice, scale: {1: {faces: 6}, 5: {number: 2, faces: 6}}}}
                - name: Eeler
                  type: subclass
                  system:
                    classIdentifier: trapper
                    advancement: {a: {type: ItemGrant, level: 3, configuration: {items: [Compendium.m.p.deep]}}}
                - {_id: wader, name: Wader, type: feat, system: {type: {value: class}, description: {value: Mud never slows you.}}}
                - {_id: deep, name: Wader, type: feat, system: {type: {value: class}, requirements: Eeler 3, description: {value: Nor does water.}}}
                - name: Newtfolk
                  type: race
                  system:
                    movement: {walk: 25, swim: 30}
                    advancement:
                      - {type: Size, configuration: {sizes: [sm]}}
                      - {type: AbilityScoreImprovement, configuration: {fixed: {dex: 2}}}
                      - {type: ItemGrant, configuration: {items: [{uuid: Item.deep}]}}
                - {name: Peat Cutter, type: background, system: {advancement: [{type: Trait, configuration: {grants: ['skills:ath']}}]}}
                """);

        assertThat(site.text("classes/trapper/"))
                .contains(
                        "Medium armor",
                        "2 of your choice (Medicine or Stealth)",
                        "Snare Die",
                        "2d6",
                        "Mud never slows you.")
                .doesNotContain("Heavy armor");
        assertThat(site.fields("classes/trapper").at("/features/1").toString()).contains("[4,8]");
        assertThat(site.links("classes/trapper/")).contains("subclasses/eeler/");
        assertThat(site.text("subclasses/eeler/")).contains("Nor does water.");
        assertThat(site.text("species/newtfolk/")).contains("25 ft., swim 30 ft.", "Dexterity +2");
        assertThat(site.links("species/newtfolk/")).contains("optional-features/wader-2/");
        assertThat(site.fields("backgrounds/peat-cutter").at("/skills/0").asText())
                .isEqualTo("athletics");
    }

    @Test
    void listsWhatA2024ClassStartsWith() {
        BuiltSite site = build("""
                - {_id: net, name: Net, type: loot, system: {}}
                - name: Trapper
                  type: class
                  system:
                    source: {rules: '2024'}
                    wealth: 40
                    startingEquipment:
                      - {_id: a, type: AND}
                      - {_id: b, group: a, sort: 3, type: currency, key: sp, count: 7}
                      - {_id: c, group: a, sort: 1, type: linked, key: Item.net, count: 2}
                      - {_id: d, group: a, sort: 2, type: OR}
                      - {_id: e, group: d, type: tool, key: game}
                      - {_id: f, group: d, type: focus, key: druidic}
                """);

        assertThat(site.text("classes/trapper/")).contains("2 × Net, Gaming sets or Druidic focus, 7 sp, or 40 gp");
    }

    @Test
    void leavesOurOwnEntriesAloneAndWarnsOfDocumentsWithoutAKind() {
        BuiltSite site = new SmallProject(folder)
                .file("content/creatures/rat.yaml", "{name: Rat, type: beast}")
                .file("content/scene.json", "{\"name\": \"Marsh\", \"_key\": \"!scenes!a\"}")
                .build();

        assertThat(site.status()).isZero();
        assertThat(site.has("creatures/rat/index.html")).isTrue();
        assertThat(site.problems()).singleElement().asString().contains("Marsh", "passed over");
    }
}
