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

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            fields: {depth: intger} => 1:17: error: there is no type called
            mixins: [taxed] => 1:10: error: there is no mixin
            indexes: [depth] => 1:11: error: this kind has no field
            plural: spells => 1:9: error: the address spells/ is taken
            fields: {name: integer} => 1:10: error: every entry already has a field
            """)
    void placesAFaultInADefinition(String definition, String problem) {
        BuiltSite site = new SmallProject(root)
                .file("site/kinds/harbor.yaml", definition)
                .file("content/a.md", "Text.")
                .build();

        assertThat(site.problems()).singleElement().asString().startsWith("harbor.yaml:" + problem);
    }
}
