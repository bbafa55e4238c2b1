package tomewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class CommandLineTest {
    private final SmallProject project;

    CommandLineTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --help                       | 0 | Exit status:
            --version                    | 0 | tomewright
            build --help                 | 0 | --keep-going
            biuld                        | 2 | build
            build --strickt              | 2 | --strict
            build --out                  | 2 | See "tomewright build --help".
            build --base-url example.org | 2 | must be a whole web address
            """)
    void usageIsExplained(String arguments, int status, String words) {
        BuiltSite run = SmallProject.run(project.root(), arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.report()).contains(words).doesNotContain("Exception");
    }

    @Test
    void aCommandIsRequired() {
        assertThat(SmallProject.run(project.root()).status()).isEqualTo(2);
    }

    @Test
    void aProjectThatIsNotThereIsNotCreated() {
        Path missing = project.root().resolve("missing");
        BuiltSite run = new SmallProject(missing).build();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.report()).contains("missing is not a folder");
        assertThat(missing).doesNotExist();
    }

    @Test
    void aProblemHasItsPlaceItsLineAndItsRemedy() {
        BuiltSite site = project.file("content/log.md", "# Log\n\nSee [[Lag]].").build();

        assertThat(site.report().lines())
                .startsWith(
                        project.root() + "/content/log.md:3:5: warning: there is no entry or page called \"Lag\"",
                        "    See [[Lag]].",
                        "        ^",
                        "  Did you mean \"Log\"?");
    }

    @Test
    void theSummaryCountsWhatWasBuilt() {
        BuiltSite site = project.file("content/log.md", "[[Atlantis]]")
                .file("content/items/all.yaml", "[{name: Oar}, {name: Net}]")
                .build();

        assertThat(site.report())
                .containsPattern("Built 2 entries and 1 page into .* in \\d+\\.\\d s, with 1 warning\\.");
    }

    @Test
    void anAuthorsTextCannotSteerTheTerminal() {
        BuiltSite site =
                project.file("content/log.md", "\u001b[2J [[Atlantis]]").build();

        assertThat(site.report()).contains("Atlantis").doesNotContain("\u001b");
    }
}
