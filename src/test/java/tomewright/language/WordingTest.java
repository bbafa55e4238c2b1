package tomewright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.problem.Problems;
import tomewright.project.Project;

class WordingTest {
    private final SmallProject project;

    WordingTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            casting_time: {num: 10, unit: minute}        | casting_time | 10 minutes
            range: {type: distance, num: 1, unit: miles} | range        | 1 mile
            area: {num: 30, shape: cone}                 | area         | 30-foot cone
            components: {verbal: true, material: a cork} | components   | V, M (a cork)
            duration: {type: timed, num: 1, unit: hour}  | duration     | 1 hour
            """)
    void aStructureIsPrintedAsInABook(String written, String field, String printed) {
        BuiltSite site = project.file("content/spells/a.yaml", "name: Drift\nlevel: 1\n" + written)
                .buildCleanly();

        assertThat(site.fields("spells/drift").get(field).get("text").asText()).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind: creature, cr: 0.5, type: beast      | CR 1/2 beast
            kind: creature, type: beast               | Beast
            kind: spell, level: 0                     | Cantrip
            kind: item, rarity: rare                  | Rare
            """)
    void aSummaryLeavesOutWhatTheEntryLacks(String fields, String summary) {
        BuiltSite site =
                project.file("content/a.yaml", "{name: Drift, " + fields + "}").buildCleanly();
        String index = site.json("api/index.json").at("/kinds/0/api").asText();

        assertThat(site.json(index).findValuesAsText("summary")).containsExactly(summary);
    }

    @Test
    void aFieldWithoutALabelIsCalledByItsName() {
        var wording = new Wording(Strings.of("en", List.of(), List.of()));

        assertThat(wording.label(Field.plain("cargo_space", FieldType.TEXT))).isEqualTo("Cargo Space");
    }

    @Test
    void itemsWithCommasAreSetApartBySemicolons() {
        var wording = new Wording(
                Project.open(project.root(), path -> false, new Problems()).strings());

        assertThat(wording.separator(List.of("cold", "fire"))).isEqualTo(", ");
        assertThat(wording.separator(List.of("cold", "hooks, nets and oars"))).isEqualTo("; ");
    }
}
