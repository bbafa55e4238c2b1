package tomewright.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class ClassesTest {
    private static final String PAGE = "classes/trapper";
    private static final String FEATURES = """
            features:
              - {name: Keen Eye, level: "8, 4th", text: You see far.}
              - {name: Wader, level: 1, text: "Mud is firm.\\n\\n#### Keen Eye\\n\\nEven in mud."}
              - {name: Baiter, level: 1, text: Worms come.}
            """;

    private final SmallProject project;

    ClassesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    private SmallProject trapper(String fields) {
        return project.file("content/classes/trapper.yaml", "name: Trapper\n" + fields);
    }

    private static List<String> rows(BuiltSite site, String page) {
        return site.main(page).select("table tr").eachText();
    }

    @Test
    void theTableHasBonusFeaturesColumnsAndSlots() {
        BuiltSite site = trapper(FEATURES + "spellcasting: third\ncolumns: {Snares: {1: 2, 5: 3}, Bait: [1d4, ~, 1d6]}")
                .buildCleanly();

        assertThat(rows(site, PAGE))
                .hasSize(22)
                .startsWith(
                        "Spell Slots per Spell Level",
                        "Level Proficiency Bonus Features Snares Bait 1st 2nd 3rd 4th",
                        "1st +2 Wader, Baiter 2 1d4 — — — —",
                        "2nd +2 — 2 — — — — —",
                        "3rd +2 — 2 1d6 2 — — —",
                        "4th +2 Keen Eye 2 — 3 — — —")
                .endsWith("20th +6 — 3 — 4 3 3 1");
        assertThat(site.main(PAGE).select("td .roll").eachText()).containsExactly("1d4", "1d6");
        assertThat(site.links(PAGE)).contains("classes/trapper/#wader", "classes/trapper/#keen-eye");
    }

    @Test
    void featuresAreHeadingsInLevelOrder() {
        BuiltSite site = trapper(FEATURES)
                .file("content/index.md", "{@class Trapper#Keen Eye}\n\n```{embed} class Trapper\n```")
                .buildCleanly();

        assertThat(site.main(PAGE).select(".feature [id]"))
                .map(heading -> heading.tagName() + "#" + heading.id())
                .containsExactly("h3#wader", "h4#keen-eye-1", "h3#baiter", "h3#keen-eye");
        assertThat(site.text(PAGE)).contains("Wader Level 1 Mud", "Keen Eye Levels 4, 8 You see far.");
        assertThat(site.page(PAGE).select(".toc a").eachText())
                .containsExactly("Wader", "Keen Eye", "Baiter", "Keen Eye");
        assertThat(site.links("")).startsWith("classes/trapper/#keen-eye");
        assertThat(site.main("").select(".feature [id]")).isEmpty();
        assertThat(site.fields(PAGE).get("features").findValues("level")).hasToString("[1, 1, [4,8]]");
    }

    @Test
    void thePageKeepsABooksOrder() {
        BuiltSite site = trapper(FEATURES + """
                lore: An old trade.
                multiclassing: Be wise.
                equipment: A net.
                saving_throws: dex, Wisdom
                hit_dice: d10
                """).buildCleanly();

        assertThat(site.text(PAGE))
                .containsSubsequence(
                        "20th", "d10", "Dexterity, Wisdom", "A net.", "Be wise.", "Mud is", "An old trade.");
    }

    @Test
    void givenSlotsWinAndTheTableGrowsWithItsData() {
        BuiltSite site = trapper("""
                spellcasting: full
                spell_slots: {2: [1], 22: [0, 5]}
                columns:
                  - {name: Small, group: Nets, values: "1, -, 2"}
                  - {name: Large, group: Nets, values: [~, 1]}
                """).buildCleanly();

        assertThat(rows(site, PAGE))
                .contains("1st +2 1 — — —", "2nd +2 — 1 1 —")
                .endsWith("22nd +7 — — — 5");
        assertThat(site.main(PAGE).select("th[colspan=2]").eachText())
                .containsExactly("Nets", "Spell Slots per Spell Level");
        assertThat(site.fields(PAGE).at("/columns/0"))
                .hasToString("{\"name\":\"Small\",\"group\":\"Nets\",\"values\":[\"1\",\"\",\"2\"]}");
        assertThat(site.fields(PAGE).at("/spell_slots/21")).hasToString("[0,5]");
    }

    @Test
    void aSubclassHasATableOnlyForColumnsOrSlots() {
        BuiltSite site = project.file("content/subclasses/all.yaml", """
                - {name: Plain, features: [{name: Calm, level: 3}]}
                - {name: Mute, spellcasting: third, spell_slots: no}
                - {name: Sworn, spellcasting: pact}
                - {name: Odd, spell_slots: "2; 3; 4, 2"}
                """).buildCleanly();

        assertThat(rows(site, "subclasses/plain")).isEmpty();
        assertThat(rows(site, "subclasses/mute")).isEmpty();
        assertThat(rows(site, "subclasses/sworn")).contains("Level Spell Slots Slot Level", "11th 3 5th");
        assertThat(rows(site, "subclasses/odd")).contains("2nd 3 —", "3rd 4 2", "4th — —");
    }

    @Test
    void aClassListsItsSubclassesAndAnAbsentOneLeadsToItsIndex() {
        BuiltSite site = trapper("")
                .file("content/subclasses/all.yaml", "[{name: Eeler, class: Trapper}, {name: Reed, class: Sorcerer}]")
                .build();

        assertThat(site.main(PAGE).select("article .listed").text()).isEqualTo("Subclasses Eeler");
        assertThat(site.text(PAGE)).doesNotContain("Mentioned in");
        assertThat(site.links("subclasses/eeler")).containsExactly("classes/trapper/");
        assertThat(site.links("subclasses/reed")).containsExactly("subclasses/by-class/sorcerer/");
        assertThat(site.links("subclasses/by-class/sorcerer")).contains("subclasses/reed/");
    }

    @Test
    void ownKindsCanBeListedAndHaveColumns() {
        BuiltSite site = project.file("site/kinds/guild.yaml", "fields: {dues: columns}")
                .file(
                        "site/kinds/craft.yaml",
                        "fields: {guilds: {type: list, of: reference, kind: guild, listed: true}}")
                .file("content/guilds/reed.yaml", "{name: Reed, dues: {Coins: [5, 9]}}")
                .file("content/crafts/thatching.yaml", "{name: Thatching, guilds: [Reed]}")
                .buildCleanly();

        assertThat(site.text("guilds/reed")).containsSubsequence("Level Coins 1st 5 2nd 9", "Crafts Thatching");
    }

    @Test
    void aDirectiveGivesTheSame() {
        BuiltSite site = project.file("content/trapper.rst", """
                .. entry:: Trapper
                   :kind: class
                   :columns: {Snares: [2, 3]}
                   :spell-slots: 1; 2

                   .. feature:: Wader
                      :level: 2

                      Mud is firm.
                """).buildCleanly();

        assertThat(rows(site, PAGE)).contains("1st +2 — 2 1", "2nd +2 Wader 3 2");
    }

    @Test
    void badLevelsAndCountsAreLocated() {
        BuiltSite site = trapper("""
                features: [{name: Wader, level: banana}]
                columns: {Snares: {1000000: 2}}
                spell_slots: 2; many
                """).build();

        assertThat(site.problems())
                .containsExactly(
                        "trapper.yaml:2:33: error: level must be a whole number, not \"banana\"",
                        "trapper.yaml:3:20: error: level must be 100 or less, not \"1000000\"",
                        "trapper.yaml:4:17: error: a number of slots must be a whole number, not \"many\"");
    }
}
