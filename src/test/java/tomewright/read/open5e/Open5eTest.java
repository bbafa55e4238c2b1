package tomewright.read.open5e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;

class Open5eTest {
    @TempDir
    Path folder;

    private final Book book = new Book();

    private BuiltSite build() {
        return book.in(folder).buildCleanly();
    }

    @Test
    void aSpellIsJoinedWithItsCastingOptionsFromAnotherFile() {
        book.row("spell", "fen_bog-fire", """
                `name`: `Bog Fire`, `level`: 2, `school`: `mirecraft`, `casting_time`: `10minutes`, `desc`: `It burns.`,
                `range_text`: `60 feet`, `shape_type`: `cone`, `shape_size`: 15.0, `verbal`: true, `somatic`: false,
                `material`: true, `material_specified`: `A wick.`, `material_cost`: `25.00`, `duration`: `1 minute`,
                `concentration`: true, `classes`: [`far_hedge-witch`], `damage_roll`: `2d6`, `damage_types`: [`fire`]""");
        var options = new Book()
                .row("spellcastingoption", "1", "`parent`: `fen_bog-fire`, `type`: `default`")
                .row(
                        "spellcastingoption",
                        "2",
                        "`parent`: `fen_bog-fire`, `type`: `slot_level_3`, `damage_roll`: `3d6`, `target_count`: 2");
        JsonNode spell = book.in(folder)
                .file("content/options.json", options.json())
                .buildCleanly()
                .fields("spells/fen/bog-fire");

        assertThat(spell.at("/school").asText()).isEqualTo("mirecraft");
        assertThat(spell.at("/casting_time/num").asInt()).isEqualTo(10);
        assertThat(spell.at("/area/shape").asText()).isEqualTo("cone");
        assertThat(spell.at("/components/text").asText()).isEqualTo("V, M (A wick)");
        assertThat(spell.at("/components/cost").asInt()).isEqualTo(25);
        assertThat(spell.at("/duration/text").asText()).isEqualTo("Concentration, up to 1 minute");
        assertThat(spell.at("/classes/0").asText()).isEqualTo("hedge witch");
        assertThat(spell.at("/higher_levels/levels"))
                .hasToString("{\"3\":{\"damage\":\"3d6\",\"description\":\"2 targets\"}}");
    }

    @Test
    void aCantripShowsOnlyTheLevelsAtWhichItChanges() {
        book.row("spell", "fen_spark", "`name`: `Spark`, `level`: 0, `damage_types`: [`fire`]");
        for (int level = 5; level <= 7; level++) {
            book.row(
                    "spellcastingoption",
                    "" + level,
                    "`parent`: `fen_spark`, `type`: `player_level_%d`, `damage_roll`: `%dd4`"
                            .formatted(level, level / 7 + 2));
        }
        assertThat(build().text("spells/fen/spark/"))
                .contains("Level 5: 2d4", "Level 7: 3d4")
                .doesNotContain("Level 6");
    }

    @Test
    void aCreatureHasItsActionsInOrderWithUsesCostsAndForms() {
        book.row("creature", "fen_eel", """
                `name`: `Eel`, `size`: `titanic`, `type`: `beast`, `challenge_rating`: `0.250`, `walk`: 0, `swim`: 40.0,
                `ability_score_strength`: 14, `skill_bonus_sleight_of_hand`: 4, `darkvision_range`: 60.0,
                `passive_perception`: 11, `damage_resistances`: [`cold`, `slashing`], `nonmagical_attack_resistance`: true""")
                .row("creatureaction", "fen_eel_jolt", """
                `name`: `Jolt`, `parent`: `fen_eel`, `desc`: `Zap.`, `order_in_statblock`: 1, `legendary_action_cost`: 2,
                `uses_type`: `RECHARGE_ON_ROLL`, `uses_param`: 5, `limited_to_form`: `Wet Only`""")
                .row("creatureaction", "fen_eel_nip", "`name`: `Nip`, `parent`: `fen_eel`, `order_in_statblock`: 0")
                .row("creatureactionattack", "fen_eel_nip_a", """
                `parent`: `fen_eel_nip`, `to_hit_mod`: 4, `reach`: 5, `damage_die_count`: 1, `damage_die_type`: `D6`,
                `damage_type`: `thunder`, `extra_damage_type`: `piercing`""")
                .row("creatureaction", "fen_eel_coil", """
                `name`: `Coil`, `parent`: `fen_eel`, `desc`: `It coils.`, `action_type`: `LEGENDARY_ACTION`,
                `legendary_action_cost`: 2""");
        BuiltSite site = build();
        JsonNode eel = site.fields("creatures/fen/eel");

        assertThat(eel.get("actions").findValuesAsText("name")).containsExactly("Nip", "Jolt (Recharge 5–6; Wet Only)");
        assertThat(eel.at("/legendary_actions/0/name").asText()).isEqualTo("Coil (Costs 2 Actions)");
        assertThat(eel.at("/challenge/xp").asInt()).isEqualTo(50);
        assertThat(site.text("creatures/fen/eel/"))
                .contains("0 ft., swim 40 ft.", "Sleight of Hand +4", "darkvision 60 ft., passive Perception 11")
                .contains("slashing from nonmagical attacks", "+4 to hit, reach 5 ft. Hit: 1d6 piercing damage.");
    }

    @Test
    void anItemHasTheFactsOfItsWeaponAndArmorWithoutAnItemIsOne() {
        book.row("item", "fen_gaff", "`name`: `Gaff`, `category`: `weapon`, `cost`: `0.50`, `weapon`: `fen_hook`")
                .row(
                        "weapon",
                        "fen_hook",
                        "`name`: `Hook`, `damage_dice`: `1d6`, `damage_type`: `piercing`, `is_simple`: true")
                .row(
                        "weaponpropertyassignment",
                        "a",
                        "`weapon`: `fen_hook`, `property`: `far_versatile-wp`, `detail`: `1d8`")
                .row("weaponpropertyassignment", "b", "`weapon`: `fen_hook`, `property`: `far_drag-mastery`")
                .row(
                        "armor",
                        "fen_reed-coat",
                        "`name`: `Reed Coat`, `ac_base`: 12, `ac_add_dexmod`: true, `ac_cap_dexmod`: 2");
        BuiltSite site = build();

        assertThat(site.text("items/fen/gaff/"))
                .contains("5 sp", "1d6 piercing", "Versatile 1d8", "Mastery Drag", "Simple weapon");
        assertThat(site.has("items/fen/hook/index.html")).isFalse();
        assertThat(site.text("items/fen/reed-coat/")).contains("12 + Dex modifier (max 2)");
    }

    @Test
    void aClassGetsItsTableAndProficienciesFromItsFeatures() {
        book.row("characterclass", "fen_wader", "`name`: `Wader`, `hit_dice`: `D8`")
                .row("characterclass", "fen_heron", "`name`: `Heron`, `subclass_of`: `fen_wader`")
                .row(
                        "classfeature",
                        "p",
                        "`name`: `Proficiencies`, `parent`: `fen_wader`, `desc`: `**Armor:** Waders\\r\\n**Saving Throws:** Wisdom and Strength`")
                .row("classfeature", "n", "`name`: `Nets`, `parent`: `fen_wader`, `desc`: `[Column data]`")
                .row("classfeatureitem", "n2", "`parent`: `n`, `level`: 2, `column_value`: `seven`")
                .row("classfeature", "s", "`name`: `1st`, `parent`: `fen_wader`, `desc`: `[Column data]`")
                .row("classfeatureitem", "s2", "`parent`: `s`, `level`: 2, `column_value`: `3`")
                .row("classfeature", "f", "`name`: `Stilts`, `parent`: `fen_wader`, `desc`: `You stand tall.`")
                .row("classfeatureitem", "f9", "`parent`: `f`, `level`: 9, `detail`: `two uses`")
                .row("classfeatureitem", "f2", "`parent`: `f`, `level`: 2");
        BuiltSite site = build();

        assertThat(site.text("classes/fen/wader/"))
                .contains("2nd +2 Stilts seven 3", "Armor Waders", "Wisdom, Strength", "Level 9: two uses")
                .doesNotContain("Column data");
        assertThat(site.fields("classes/fen/wader").get("features")).hasSize(1);
        assertThat(site.links("subclasses/fen/heron/")).contains("classes/fen/wader/");
    }

    @Test
    void speciesBackgroundsAndFeatsHaveTheirParts() {
        book.row("species", "fen_newt", "`name`: `Newt`")
                .row("speciestrait", "t1", "`name`: `Size`, `parent`: `fen_newt`, `desc`: `You count as Small.`")
                .row("speciestrait", "t2", "`name`: `Speed`, `parent`: `fen_newt`, `desc`: `25 feet`")
                .row("background", "fen_eeler", "`name`: `Eeler`")
                .row(
                        "backgroundbenefit",
                        "b",
                        "`name`: `Skills`, `parent`: `fen_eeler`, `type`: `skill_proficiency`, `desc`: `Nature and Sleight of Hand`")
                .row("feat", "fen_slick", "`name`: `Slick`, `type`: `GENERAL`, `desc`: `You gain these:`")
                .row("featbenefit", "f", "`name`: `Oily`, `parent`: `fen_slick`, `desc`: `Nobody holds you.`");
        BuiltSite site = build();

        assertThat(site.fields("species/fen/newt").at("/size/0").asText()).isEqualTo("small");
        assertThat(site.fields("species/fen/newt").at("/speed/text").asText()).isEqualTo("25 ft.");
        assertThat(site.fields("backgrounds/fen/eeler").get("skills")).hasToString("[\"nature\",\"sleight of hand\"]");
        assertThat(site.text("feats/fen/slick/")).contains("You gain these: Oily. Nobody holds you.");
    }

    @Test
    void aRuleSetShowsItsRulesInOrderThoughTheyShareAName() {
        book.row("ruleset", "fen_tides", "`name`: `Tides`, `desc`: `Water moves.`")
                .row("rule", "fen_b", "`name`: `Depth`, `ruleset`: `fen_tides`, `index`: 10, `desc`: `Then it falls.`")
                .row("rule", "fen_a", "`name`: `Depth`, `ruleset`: `fen_tides`, `index`: 2, `desc`: `First it rises.`");
        BuiltSite site = build();

        assertThat(site.text("rules/fen/tides/"))
                .containsSubsequence("Water moves.", "First it rises.", "Then it falls.");
        assertThat(site.fields("rules/fen/depth-tides").get("category").asText())
                .isEqualTo("tides");
    }

    @Test
    void aDescriptionIsNamedAfterWhatItDescribes() {
        book.row("conditiondescription", "fen_soaked", "`describes`: `far_soaked-through`, `desc`: `You drip.`")
                .row("skill", "poling", "`name`: `Punting`, `ability`: `str`")
                .row("skilldescription", "fen_poling", "`describes`: `poling`, `desc`: `You push boats.`");
        BuiltSite site = build();

        assertThat(site.text("conditions/fen/soaked-through/")).contains("You drip.");
        assertThat(site.text("rules/fen/punting/")).contains("Skill", "Ability: Strength.", "You push boats.");
    }

    @Test
    void crossReferencesAndLinksIntoTheApiLeadToEntries() {
        book.row("spell", "fen_mist", "`name`: `Mist`, `level`: 1")
                .row("item", "fen_pole", "`name`: `Pole`")
                .row(
                        "feat",
                        "fen_guide",
                        "`name`: `Guide`, `desc`: `Take poles, [mist](https://api.open5e.com/spells/mist) and [fog](https://api.open5e.com/spells/fog).`")
                .row("crossreference", "x", """
                `anchor`: `Pole`, `source_content_type`: [`api_v2`, `feat`], `source_object_key`: `fen_guide`,
                `reference_content_type`: [`api_v2`, `item`], `reference_object_key`: `fen_pole`""");
        BuiltSite site = build();

        assertThat(site.text("feats/fen/guide/")).contains("Take poles, mist and fog.");
        assertThat(site.links("feats/fen/guide/"))
                .contains("items/fen/pole/", "spells/fen/mist/")
                .noneMatch(link -> link.contains("open5e.com"));
    }

    @Test
    void aDocumentIsASourceWithItsLicence() {
        book.row(
                        "document",
                        "fen",
                        "`name`: `The Fen Book`, `author`: `Ann, Bo, and Cy`, `licenses`: [`free`], `publisher`: `reed-press`")
                .row("license", "free", "`name`: `Free Licence`, `desc`: `Do as you like.`")
                .row("feat", "fen_slick", "`name`: `Slick`");
        BuiltSite site = build();

        assertThat(site.text("feats/fen/slick/")).contains("The Fen Book", "Free Licence", "Ann, Bo, Cy", "Reed Press");
        assertThat(site.text("licenses/free/")).contains("Do as you like.");
    }

    @Test
    void rowsWithoutTheirWholeAndUnknownModelsGetOneWarningEach() {
        BuiltSite site = book.row(
                        "creaturetrait", "t1", "`name`: `Slimy`, `parent`: `fen_mud-eel`, `desc`: `It slips.`")
                .row("creaturetrait", "t2", "`name`: `Tall`, `parent`: `fen_heron`, `desc`: `It looms.`")
                .row("boat", "b1", "`name`: `Punt`")
                .row("boat", "b2", "`name`: `Raft`")
                .in(folder)
                .build();

        assertThat(site.status()).isZero();
        assertThat(site.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("rows.json:1:", "lacks the creature \"fen_mud-eel\""),
                        problem ->
                                assertThat(problem).contains("rows.json:3:", "unknown Open5e model \"api_v2.boat\""));
        assertThat(site.text("creatures/fen/mud-eel/")).contains("Slimy. It slips.");
    }
}
