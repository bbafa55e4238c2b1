package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class AddressesTest {
    private final SmallProject project;

    AddressesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void anEntryIsBelowItsKindAndItsSource() {
        BuiltSite site = project.file("content/items/all.yaml", """
                        - {name: Brass Key}
                        - {name: Brass Key, source: Harbour Tales}
                        - {name: Oil Lamp, slug: The Lamp}
                        """).buildCleanly();

        assertThat(site.links("items"))
                .contains("items/brass-key/", "items/harbour-tales/brass-key/", "items/the-lamp/");
    }

    @Test
    void theLaterOfTwoEntriesGetsANumberAndTheWarningNamesBoth() {
        BuiltSite site = project.file("content/items/a.yaml", "{name: Oar, text: Left.}")
                .file("content/items/b.yaml", "{name: OAR, text: Right.}")
                .build();

        assertThat(site.text("items/oar")).contains("Left.");
        assertThat(site.text("items/oar-2")).contains("Right.");
        assertThat(site.report()).contains("b.yaml:1:1: warning", "content/items/a.yaml:1");
        assertThat(site.status()).isZero();
    }

    @Test
    void aRepeatedNameDoesNotPushAsideANameWithANumber() {
        BuiltSite site = project.file("content/items/all.yaml", "[{name: Oar}, {name: Oar}, {name: Oar 2}]")
                .build();

        assertThat(site.json("api/items/oar-2.json").get("name").asText()).isEqualTo("Oar 2");
        assertThat(site.json("api/items/oar-3.json").get("name").asText()).isEqualTo("Oar");
    }

    @ParameterizedTest
    @CsvSource({"Index, index-2", "Con, con-2", "LPT1, lpt1-2"})
    void aReservedSlugGetsANumber(String name, String slug) {
        BuiltSite site = project.file("content/items/a.yaml", "name: " + name).build();

        assertThat(site.links("items")).contains("items/" + slug + "/");
        assertThat(site.problems()).singleElement().asString().contains("is reserved");
    }

    @Test
    void aSlugCannotLeaveItsFolder() {
        BuiltSite site = project.file("content/items/a.yaml", "{name: Rope, slug: ../../up}")
                .buildCleanly();

        assertThat(site.links("items")).contains("items/up/");
    }

    @Test
    void aFoldersIndexKeepsTheAddressThatAFileBesideItWants() {
        BuiltSite site = project.file("content/docks.md", "The file.")
                .file("content/docks/index.md", "The folder.")
                .build();

        assertThat(site.text("docks")).contains("The folder.");
        assertThat(site.text("docks-page")).contains("The file.");
        assertThat(site.problems()).singleElement().asString().startsWith("docks.md:1:1: warning");
    }

    @Test
    void aPageGivesWayToAnEntry() {
        BuiltSite site = project.file("content/items/all.yaml", "name: Rope")
                .file("content/items/rope.md", "About knots.")
                .build();

        assertThat(site.text("items/rope-page")).contains("About knots.");
    }

    @Test
    void aPageAtTheAddressOfAListIntroducesIt() {
        BuiltSite site = project.file("content/items/all.yaml", "name: Rope")
                .file("content/items.md", "What the chandler sells.")
                .buildCleanly();

        assertThat(site.text("items")).containsSubsequence("What the chandler sells.", "Rope");
    }
}
