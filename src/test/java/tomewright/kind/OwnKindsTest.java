package tomewright.kind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class OwnKindsTest {
    @TempDir
    Path root;

    @Test
    void typesFieldsWithMixinsAndDefaults() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/_taxed.yaml", "fields: {toll: number}")
                .file("site/kinds/harbor.yaml", """
                mixins: [taxed]
                fields:
                  tide: {values: [low, high], default: low}
                  guilds: ranks
                """)
                .file("content/harbors/a.yaml", "name: Wick\ntoll: 1,5\nguilds: Pilots/Coopers 2")
                .buildCleanly();

        JsonNode fields = site.fields("harbors/wick");
        assertThat(fields.get("toll").asDouble()).isEqualTo(1.5);
        assertThat(fields.get("tide").asText()).isEqualTo("low");
        assertThat(fields.get("guilds")).hasToString("{\"pilots\":2,\"coopers\":2}");
    }

    @Test
    void addsToABuiltInKind() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/spell.yaml", "fields: {school: {values: [brine]}}")
                .file(
                        "content/spells/a.yaml",
                        "[{name: A, level: 1, school: Brine}, {name: B, level: 1, school: illusion}]")
                .buildCleanly();

        assertThat(site.fields("spells/a").get("school").asText()).isEqualTo("brine");
    }

    @Test
    void addsWordsHoweverTheyAreWritten() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/spell.yaml", "fields:\n  level:\n  school:\n    values: brine, silt\n  range: text")
                .file("content/spells/a.yaml", "{name: A, level: cantrip, school: silt, range: far}")
                .buildCleanly();

        assertThat(site.fields("spells/a")).hasToString("{\"level\":0,\"school\":\"silt\",\"range\":\"far\"}");
    }

    @Test
    void showsBlocksAmongTheFactsWhereTheyStandAmongThem() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/rite.yaml", "fields: {cost: text, aim: blocks, span: text, steps: blocks}")
                .file(
                        "content/rites/a.yaml",
                        "{name: A, span: 1 day, steps: {Bow: Low}, aim: {Area: A *bay*}, cost: Salt}")
                .buildCleanly();

        assertThat(site.main("rites/a").select(".facts > div").eachText())
                .containsExactly("Cost Salt", "Area A bay", "Span 1 day");
        assertThat(site.main("rites/a").select(".entry-section").eachText()).containsExactly("Steps Bow. Low");
    }

    @Test
    void givesEachMapInAListOrAMapARow() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/barge.yaml", """
                fields:
                  cargo: {type: list, of: map, fields: {good: text, tons: {type: number, default: 1}}}
                  decks: {type: map, fields: {fore: {type: map, fields: {oars: integer}}}}
                """)
                .file(
                        "content/barges/a.yaml",
                        "{name: A, cargo: [good: Tar, {tons: 3, good: Salt}], decks: {fore: {oars: 2}}}")
                .buildCleanly();

        assertThat(site.main("barges/a").select(".facts > div").eachText())
                .containsExactly("Cargo Good: Tar; Tons: 1", "Cargo Good: Salt; Tons: 3", "Decks › Fore Oars: 2");
    }

    @Test
    void listsByTheRankOfOneName() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/rite.yaml", "fields: {circles: ranks}")
                .file("content/rites/a.yaml", """
                - {name: A, circles: "Pilot 1, Cook 3"}
                - {name: B, circles: "Pilot 3, Cook 1"}
                - {name: C, circles: Cook 2}
                """)
                .file("content/low.rst", ".. list:: rite\n   :where: circles <= Pilot 2")
                .file("content/any.rst", ".. list:: rite\n   :where: circles = pilot")
                .buildCleanly();

        assertThat(site.links("low")).contains("rites/a/").doesNotContain("rites/b/", "rites/c/");
        assertThat(site.links("any")).contains("rites/a/", "rites/b/").doesNotContain("rites/c/");
    }

    @Test
    void namesTheChainOfAMixinCycle() {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/_a.yaml", "mixins: [b]")
                .file("site/kinds/_b.yaml", "mixins: [a]")
                .file("site/kinds/harbor.yaml", "mixins: [a]")
                .build();

        assertThat(site.problems())
                .containsExactly("_b.yaml:1:10: error: these mixins take in each other: _a → _b → _a");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            fields: {depth: intger} => 1:17: error: there is no type called
            mixins: [taxed] => 1:10: error: there is no mixin
            indexes: [depth] => 1:11: error: this kind has no field
            plural: spells => 1:9: error: the address spells/ is taken
            fields: {name: integer} => 1:10: error: every entry already has a field
            plural: theme => 1:9: error: the address theme/ is taken
            fields: [depth] => 1:9: error: fields must be a set of keys
            fields: {a: {type: integer, min: 3, max: 1}} => 1:34: error: min is 3
            fields: {a: {type: integer, min: 3, default: 1}} => 1:46: error: this default does not fit
            fields: {a: {type: list, of: list}} => 1:30: error: a list cannot hold lists
            fields: {a: {type: reference, kind: boat}} => 1:37: error: there is no kind called
            fields: {a: {required: maybe}} => 1:24: error: "maybe" does not turn a switch
            fields: {a: {min: 1}} => 1:14: warning: "min" means nothing for the type text
            fields: {a: {type: map, facet: true}} => 1:32: warning: entries cannot be filtered
            {indexes: a, fields: {a: prose}} => 1:11: warning: entries cannot be filtered
            fields: {sort: {facet: true}} => 1:10: warning: a list's address uses
            fields: {inline: flag} => 1:10: warning: in a directive
            fields: {a: {aliases: b}, b: text} => 1:23: warning: "b" already means the field
            fields: {a: {note: b}} => 1:20: warning: this kind has no field
            """)
    void placesAFaultInADefinition(String definition, String problem) {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/harbor.yaml", definition)
                .file("content/a.md", "Text.")
                .build();

        assertThat(site.problems()).singleElement().asString().startsWith("harbor.yaml:" + problem);
    }
}
