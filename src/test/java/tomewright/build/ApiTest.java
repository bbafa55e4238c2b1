package tomewright.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.SmallProject;

class ApiTest {
    private final SmallProject project;

    ApiTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addEntries() {
        project.file("content/spells/all.yaml", """
                - {name: Squall, level: 2, school: evocation, source: Far North, text: A *sudden* wind.}
                - {name: Calm, level: 0, school: abjuration}
                """);
    }

    @Test
    void theOverviewLeadsToEachKindThatHasEntries() {
        JsonNode kinds = project.buildCleanly().json("api/index.json").get("kinds");

        assertThat(kinds).hasSize(1);
        assertThat(kinds.at("/0/kind").asText()).isEqualTo("spell");
        assertThat(kinds.at("/0/count").intValue()).isEqualTo(2);
        assertThat(kinds.at("/0/api").asText()).isEqualTo("api/spells/index.json");
    }

    @Test
    void aKindsIndexLeadsToItsEntriesByName() {
        JsonNode entries = project.buildCleanly().json("api/spells/index.json");

        assertThat(entries.findValuesAsText("api"))
                .containsExactly("api/spells/calm.json", "api/spells/far-north/squall.json");
        assertThat(entries.findValuesAsText("summary")).containsExactly("Abjuration cantrip", "Level 2 evocation");
    }

    @Test
    void anEntryHasItsIdentityFieldsAndHtml() {
        JsonNode entry = project.buildCleanly().json("api/spells/far-north/squall.json");

        assertThat(entry.fieldNames())
                .toIterable()
                .containsExactly("kind", "name", "slug", "source", "url", "fields", "html");
        assertThat(Stream.of("kind", "name", "slug", "source", "url")
                        .map(key -> entry.get(key).asText()))
                .containsExactly("spell", "Squall", "squall", "Far North", "spells/far-north/squall/");
        assertThat(entry.at("/fields/level").intValue()).isEqualTo(2);
        assertThat(entry.get("html").asText()).contains("<em>sudden</em>");
    }

    @Test
    void theSourceOfTheProjectsOwnEntryIsNull() {
        assertThat(project.buildCleanly()
                        .json("api/spells/calm.json")
                        .get("source")
                        .isNull())
                .isTrue();
    }
}
