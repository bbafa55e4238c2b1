package tomewright.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class FailedBuildTest {
    private final SmallProject project;

    FailedBuildTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void buildOnce() {
        project.file("content/log.md", "Day one.").buildCleanly();
    }

    @Test
    void anErrorLeavesThePreviousOutput() {
        BuiltSite site = project.file("content/log.md", "Day two.")
                .file("content/spells/gale.yaml", "name: Gale")
                .build();

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.text("log")).contains("Day one.");
        assertThat(site.report()).contains("Found 1 error", "Nothing was written");
    }

    @Test
    void aWarningFailsOnlyAStrictBuild() {
        project.file("content/log.md", "Day two: [[Atlantis]].");

        BuiltSite strict = project.build("--strict");
        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.text("log")).contains("Day one.");

        BuiltSite lenient = project.build();
        assertThat(lenient.status()).isZero();
        assertThat(lenient.text("log")).contains("Day two: Atlantis.");
    }

    @Test
    void keepingGoingPublishesWhatIsSoundAndStillFails() {
        BuiltSite site = project.file("content/log.md", "[[Gale]], [[Gust]] and [[Calm]].")
                .file("content/spells/all.yaml", """
                        - {name: Gale, level: many}
                        - {name: Gust, copy: Gale}
                        - {name: Calm, level: 0}
                        """)
                .build("--keep-going");

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.problems()).hasSize(1);
        assertThat(site.json("api/spells/index.json").findValuesAsText("name")).containsExactly("Calm");
        assertThat(site.text("log")).contains("Gale, Gust and Calm.");
        assertThat(site.links("log")).contains("spells/calm/").doesNotContain("spells/gale/", "spells/gust/");
    }
}
