package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class SourceOrderTest {
    private final SmallProject project;

    SourceOrderTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addOneNameFromTwoBooks() {
        project.file("site/site.yaml", """
                        sources:
                          north: {name: Northern Waters, abbreviation: NW}
                          south: {name: Southern Waters, abbreviation: SW}
                        """).file("content/items/books.yaml", """
                        - {name: Sail, source: south}
                        - {name: Sail, source: north}
                        - {name: Mast, source: south, text: "Holds a {@item Sail}."}
                        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"south", "SW", "southern waters"})
    void theNamedSourceComesFirst(String source) {
        project.file("content/items/own.yaml", "name: Sail");

        assertThat(linksOf("{@item Sail|" + source + "}")).contains("items/south/sail/");
    }

    @Test
    void thenTheSourceOfTheReferringEntry() {
        BuiltSite site = project.file("content/items/own.yaml", "name: Sail").buildCleanly();

        assertThat(site.links("items/south/mast")).contains("items/south/sail/").doesNotContain("items/sail/");
    }

    @Test
    void thenTheProjectsOwnEntries() {
        project.file("content/items/own.yaml", "name: Sail");

        assertThat(linksOf("{@item Sail}")).contains("items/sail/");
    }

    @Test
    void thenTheOrderOfTheSettings() {
        assertThat(linksOf("{@item Sail|east}")).contains("items/north/sail/");
    }

    @Test
    void aNameComesBeforeAnAlias() {
        project.file("content/items/own.yaml", "[{name: Anchor, aliases: [Hook]}, {name: Hook}]");

        assertThat(linksOf("[[Hook]]")).contains("items/hook/");
    }

    @Test
    void deadReferencesIntoAnAbsentSourceAreCountedInOneWarning() {
        BuiltSite site = project.file("content/log.md", "{@item Keel|east}, {@item Helm|EAST} and {@spell Gale|east}")
                .build();

        assertThat(site.problems()).singleElement().asString().contains("3 references lead into the source \"east\"");
        assertThat(site.text("log")).contains("Keel, Helm and Gale");
    }

    private List<String> linksOf(String prose) {
        return project.file("content/log.md", prose).buildCleanly().links("log");
    }
}
