package tomewright.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FoundryTemplateTest {
    private static final String TEMPLATE = """
            {"Actor": {
              "types": ["diver", "npc", "boat"],
              "htmlFields": ["past.story"],
              "templates": {"base": {"air": {"value": 6, "min": 0, "max": 6}, "biography": "<p></p>", "threat": 0}},
              "diver": {"templates": ["base"], "threat": "low", "past": {"story": "", "port": ""},
                        "knacks": {"swim": {"value": 1}, "haggle": {"value": 2, "label": "REEF.Haggle"}}},
              "npc": {"templates": ["base"]}},
             "Item": {
              "types": ["spell", "item", "boat", "deepAbility"],
              "templates": {"base": {"description": "", "source": "", "name": "", "kind": "tool"}},
              "spell": {"templates": ["base"], "tideLevel": 1, "school": "", "harm": "2", "roll": "1d6"},
              "item": {"templates": ["base"], "wet": false, "charges": null, "marks": [], "extra": {}, "sizes": [1, 2]}}}
            """;

    @TempDir
    Path root;

    private SmallProject reef(String entries) {
        return new SmallProject(root).file("site/kinds/template.json", TEMPLATE).file("content/all.yaml", entries);
    }

    @Test
    void givesEachFieldATypeAndADefault() {
        BuiltSite site = reef("""
                - {kind: npc, name: Eel, threat: 1/4, air: {max: 9}}
                - {kind: item, name: Net, charges: 3, source: Wrecks, system_kind: trap}
                - {kind: spell, name: Surge, tideLevel: 2, harm: 2d6}
                - {kind: spell, name: Ebb, tide level: 0.5}
                """).buildCleanly();

        assertThat(site.fields("npcs/eel")).hasToString("{\"air\":{\"value\":6,\"min\":0,\"max\":9},\"threat\":0.25}");
        assertThat(site.fields("items/wrecks/net"))
                .hasToString("{\"system_kind\":\"trap\",\"wet\":false,\"charges\":3,\"sizes\":[1,2]}");
        assertThat(site.fields("spells/surge").get("harm").asText()).isEqualTo("2d6");
        assertThat(site.text("spells/ebb")).contains("Tide Level 0.5").doesNotContain("School", "Description");
        assertThat(site.main("spells/ebb").select(".roll").text()).isEqualTo("1d6");
    }

    @Test
    void showsMapsAsAReaderWouldWriteThem() {
        BuiltSite site = reef("{kind: diver, name: Ode, air: 4, knacks: {swim: 3}, past: {story: Was *lost*.}}")
                .buildCleanly();

        assertThat(site.main("divers/ode").select(".facts > div").eachText())
                .containsExactly("Air 4 / 6", "Threat low", "Knacks Swim: 3; Haggle: 2");
        assertThat(site.main("divers/ode").select(".entry-section").eachText()).containsExactly("Story Was lost.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "dnd5e"})
    void takesThePlaceOfBuiltInKinds(String system) {
        BuiltSite site = reef("""
                - {kind: spell, name: Surge, school: brine}
                - {kind: item, name: Net}
                - {kind: boat, name: Gull}
                - {kind: boat_item, name: Raft}
                - {kind: deepAbility, name: Gills, text: "See {@spell Surge}."}
                """).file("site/site.yaml", "system: " + system).buildCleanly();

        assertThat(site.links("")).contains("spells/", "items/", "boats/", "boat-items/", "deep-abilities/");
        assertThat(site.main("spells/surge").select(".subtitle").text()).isEqualTo("Spell");
        assertThat(site.text("spells/surge")).contains("School brine");
        assertThat(site.links("deep-abilities/gills")).contains("spells/surge/");
    }

    @Test
    void takesAdditionsFromYaml() {
        BuiltSite site = reef("{kind: spell, name: Surge, school: Brine, price: 4}")
                .file("site/kinds/spell.yaml", "fields: {school: {type: choice, values: [brine]}}\nindexes: school")
                .file("site/kinds/_item_base.yaml", "fields: {price: integer}")
                .buildCleanly();

        assertThat(site.links("spells/by-school/brine")).contains("spells/surge/");
        assertThat(site.text("spells/surge")).contains("Price 4", "Tide Level 1");
    }

    @Test
    void readsTheSystemsLanguageFile() {
        BuiltSite site = reef("[{kind: diver, name: Ode}, {kind: boat_item, name: Raft}, {kind: npc, name: Eel}]")
                .file("site/lang/en.json", """
                {"TYPES": {"Actor": {"diver": "Pearl Fisher"}, "Item": {"boat": "Dinghy"}},
                 "ACTOR.TypeNpc": "Local", "field.threat": "Danger",
                 "REEF": {"Air": "Breath", "Threat": "Peril", "Knack": {"Swim": {"abbr": "sw", "long": "Swimming"}},
                          "Chat": {"Haggle": "{name} haggles"}}}
                """)
                .buildCleanly();

        assertThat(site.text("")).contains("Pearl Fishers", "Dinghies", "Locals");
        assertThat(site.text("divers/ode")).contains("Breath 6 / 6", "Danger low", "Swimming: 1; Haggle: 2");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {"Actor": {"types": ["a"] "a": {}}} => 1:27: error: this is not valid JSON
            {"name": "reef"} => 1:1: error: this Foundry template has no subtypes
            {"Actor": {"types": ["a"], "a": 3}} => 1:33: error: "a" must be an object
            {"Actor": {"types": [{"a": 1}]}} => 1:22: error: this is not the name of a subtype
            {"Actor": {"types": ["a"], "b": {}}} => 1:28: warning: "b" is not among the types
            {"Actor": {"types": ["a"], "a": {"templates": ["b"]}}} => 1:49: warning: Actor has no template "b"
            """)
    void placesAFault(String template, String problem) {
        BuiltSite site = reef("[]").file("site/kinds/template.json", template).build();

        assertThat(site.problems()).singleElement().asString().startsWith("template.json:" + problem);
    }

    @ParameterizedTest
    @CsvSource({
        "npc,NPCs",
        "class,Classes",
        "ancestry,Ancestries",
        "shipWeapon,Ship Weapons",
        "species,Species",
        "equipment,Equipment",
        "status,Statuses",
        "hero,Heroes",
        "mech,Mechs",
        "key,Keys",
        "skills,Skills"
    })
    void makesAnEnglishPlural(String subtype, String plural) {
        assertThat(English.plural(English.title(subtype))).isEqualTo(plural);
    }
}
