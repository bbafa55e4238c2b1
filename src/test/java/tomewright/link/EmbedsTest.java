package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class EmbedsTest {
    private final SmallProject project;

    EmbedsTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void anEmbedShowsTheEntryOfItsSource() {
        BuiltSite site = project.file("content/items/all.yaml", """
                        - {name: Buoy, text: Painted red.}
                        - {name: Buoy, source: south, text: Painted green.}
                        """)
                .file("content/bay.rst", """
                        .. embed:: item Buoy
                           :source: south
                        """)
                .buildCleanly();

        assertThat(site.text("bay")).contains("Painted green.").doesNotContain("Painted red.");
    }

    @Test
    void aMissingEmbedShowsItsName() {
        BuiltSite site =
                project.file("content/bay.rst", ".. embed:: item Lost Buoy").build();

        assertThat(site.text("bay")).contains("Lost Buoy");
        assertThat(site.problems()).singleElement().asString().contains("warning");
    }

    @Test
    void anInlineEntryShowsOnlyInPlace() {
        BuiltSite site = project.file("content/bay.rst", """
                        .. item:: Driftwood
                           :inline:

                           Bleached by salt.

                        Burn the :item:`Driftwood`.
                        """).build();

        assertThat(site.text("bay")).contains("Bleached by salt.");
        assertThat(site.has("items")).isFalse();
        assertThat(site.problems()).singleElement().asString().contains("there is no item called \"Driftwood\"");
    }

    @Test
    void aCycleIsAnErrorAndEndsInALink() {
        BuiltSite site = project.file("content/all.rst", embedding("Ebb", "Flow") + embedding("Flow", "Ebb"))
                .build("--keep-going");

        assertThat(site.problems()).singleElement().asString().contains("error", "Ebb → Flow → Ebb");
        assertThat(site.links("items/flow")).contains("items/ebb/");
    }

    @Test
    void anEntryCannotEmbedItself() {
        BuiltSite site =
                project.file("content/all.rst", embedding("Eddy", "Eddy")).build();

        assertThat(site.problems()).singleElement().asString().endsWith("error: \"Eddy\" embeds itself");
    }

    @ParameterizedTest
    @CsvSource({"32, 0", "33, 1"})
    void aChainHasAtMost32Steps(int steps, int errors) {
        String chain = IntStream.range(0, steps)
                .mapToObj(step -> embedding("Box " + step, "Box " + (step + 1)))
                .collect(Collectors.joining());
        BuiltSite site = project.file("content/all.rst", chain + ".. item:: Box " + steps)
                .build();

        assertThat(site.problems()).hasSize(errors).allMatch(problem -> problem.contains("limit of 32 steps"));
    }

    private static String embedding(String outer, String inner) {
        return ".. item:: " + outer + "\n\n   .. embed:: item " + inner + "\n\n";
    }
}
