package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class ListsTest {
    private final SmallProject project;

    ListsTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addSpells() {
        project.file("site/site.yaml", "sources: {north: {name: Northern Waters, abbreviation: NW}}")
                .file("content/spells/all.yaml", """
                        - {name: Calm, level: 0, school: abjuration, classes: [druid, bard], range: Self}
                        - {name: "Fog, Thick", level: 2, school: illusion, classes: [bard], range: 1 mile}
                        - {name: Gale 10, level: 3, school: evocation, classes: [druid], source: north, ritual: true}
                        - {name: Gale 9, level: 10, school: evocation, range: 120 ft.}
                        """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :where: level = cantrip                     | Calm
            :where: level > 2                           | Gale 9; Gale 10
            :where: level ≤ 2, classes = Bard           | Calm; Fog, Thick
            :where: school = evocation and level < 10   | Gale 10
            :where: classes != druid                    | Fog, Thick; Gale 9
            :where: range >= 500 feet                   | Fog, Thick
            :where: ritual = yes                        | Gale 10
            :where: name = "Fog, Thick"                 | Fog, Thick
            :where: source = north                      | Gale 10
            :where: source = NW                         | Gale 10
            :where: source = Northern Waters            | Gale 10
            :where: school != necromancy, tags != draft | Calm; Fog, Thick; Gale 9; Gale 10
            :sort: -level                               | Gale 9; Gale 10; Fog, Thick; Calm
            :sort: name desc                            | Gale 10; Gale 9; Fog, Thick; Calm
            :sort: range                                | Calm; Gale 9; Fog, Thick; Gale 10
            :sort: school, level                        | Calm; Gale 10; Gale 9; Fog, Thick
            :group: classes                             | Calm; Fog, Thick; Calm; Gale 10; Gale 9
            """)
    void anOptionChoosesAndOrdersTheEntries(String option, String names) {
        BuiltSite site = listing(option).buildCleanly();

        assertThat(site.main("list").select("table a[href*=spells/]").eachText())
                .containsExactly(names.split("; ", -1));
    }

    @Test
    void onlyTheNamedColumnsShow() {
        BuiltSite site = listing(":columns: name, classes").buildCleanly();

        assertThat(site.text("list")).contains("Druid, Bard").doesNotContain("Abjuration");
    }

    @Test
    void aFieldThatTheKindDoesNotKnowCanBeUsedIfAnEntryHasIt() {
        project.file("content/spells/odd.yaml", "{name: Undertow, level: 1, Best Tide: low}");
        BuiltSite site = listing(":where: best-tide = low").build();

        assertThat(site.text("list")).contains("Undertow").doesNotContain("Calm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :where: school = ilusion        | 2:21: warning | Did you mean "illusion"?
            :where: classes = driud         | 2:22: warning | Did you mean "druid"?
            :where: source = nort           | 2:21: warning | Did you mean "north"?
            :where: level ≤ 2, levle = 1    | 2:23: error   | Did you mean "level"?
            :where: level                   | 2:12: error   | is not a condition
            :where: level = high            | 2:20: error   | must be a whole number
            :where: classes < bard          | 2:22: error   | has no place in an order
            :sort: level, -shool            | 2:19: error   | Did you mean "school"?
            :columns: text                  | 2:14: error   | no field "text" for a list to use
            """)
    void aFaultyOptionIsReportedAtItsWord(String option, String place, String words) {
        BuiltSite site = listing(option).build();

        assertThat(site.problems()).singleElement().asString().startsWith("list.rst:" + place);
        assertThat(site.report()).contains(words);
    }

    private SmallProject listing(String option) {
        return project.file("content/list.rst", ".. list:: spell\n   " + option + "\n");
    }
}
