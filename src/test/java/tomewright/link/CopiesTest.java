package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class CopiesTest {
    private final SmallProject project;

    CopiesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void ownFieldsWinAndNullRemovesOne() {
        BuiltSite site = project.file("content/creatures/all.yaml", """
                        - {name: Old Seal, copy: Seal, size: large, languages: null}
                        - {name: Seal, size: medium, type: beast, languages: Barking}
                        """).buildCleanly();

        JsonNode fields = site.fields("creatures/old-seal");
        assertThat(fields.get("size").asText()).isEqualTo("large");
        assertThat(fields.get("type").asText()).isEqualTo("beast");
        assertThat(fields.has("languages")).isFalse();
    }

    @Test
    void whatIdentifiesTheOriginalIsNotInherited() {
        BuiltSite site = project.file("content/creatures/all.yaml", """
                        - {name: Seal, source: north, page: 12, slug: grey, aliases: [Selkie]}
                        - {name: Pup, copy: Seal|north}
                        """).buildCleanly();

        assertThat(site.fields("creatures/pup").fieldNames()).toIterable().doesNotContain("page", "aliases");
    }

    @Test
    void anEntryCopiesAnotherOfItsOwnName() {
        BuiltSite site = project.file("content/creatures/all.yaml", """
                        - {name: Seal, copy: Seal}
                        - {name: Seal, source: north, size: small}
                        """).buildCleanly();

        assertThat(site.fields("creatures/seal").get("size").asText()).isEqualTo("small");
    }

    @Test
    void aMissingOriginalIsTheOnlyErrorOfItsCopy() {
        BuiltSite site = project.file(
                        "content/spells/all.yaml", "[{name: Squall, level: 1}, {name: Gale, copy: Sqall}]")
                .build();

        assertThat(site.problems()).singleElement().asString().contains("error", "\"Sqall\" to copy");
        assertThat(site.report()).contains("Did you mean \"Squall\"?");
    }

    @Test
    void aCycleIsOneErrorThatShowsIt() {
        BuiltSite site = project.file("content/items/all.yaml", "[{name: Ebb, copy: Flow}, {name: Flow, copy: Ebb}]")
                .build();

        assertThat(site.problems()).singleElement().asString().contains("error", "Ebb → Flow → Ebb");
    }

    @ParameterizedTest
    @CsvSource({"32, 0", "33, 1", "3000, 1"})
    void aChainHasAtMost32Steps(int steps, int errors) {
        String chain = IntStream.range(0, steps)
                .mapToObj(step -> "- {name: Link " + step + ", copy: Link " + (step + 1) + "}\n")
                .collect(Collectors.joining());
        BuiltSite site = project.file("content/items/all.yaml", chain + "- {name: Link " + steps + "}")
                .build();

        assertThat(site.problems()).hasSize(errors).allMatch(problem -> problem.contains("limit of 32 steps"));
    }
}
