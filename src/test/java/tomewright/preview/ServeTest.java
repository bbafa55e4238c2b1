package tomewright.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static tomewright.RunningPreview.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.RunningPreview;
import tomewright.SmallProject;

class ServeTest {
    private final SmallProject project;

    ServeTest(@TempDir Path folder) {
        project = new SmallProject(folder)
                .file("content/spells/glow.yaml", "{name: Glow, level: 0, text: It shines.}")
                .file("content/lore.md", "# Lore");
    }

    @Test
    void everyWayOfSavingShowsAndNothingIsWritten() throws IOException {
        Path glow = project.root().resolve("content/spells/glow.yaml");
        try (var preview = new RunningPreview(project.root())) {
            project.file("content/spells/glow.yaml.tmp", "{name: Glow, level: 0, text: It blazes.}");
            Files.move(glow.resolveSibling("glow.yaml.tmp"), glow, StandardCopyOption.REPLACE_EXISTING);
            eventually(() -> assertThat(preview.get("spells/glow/").text()).contains("It blazes."));

            // The same size and the same time: only the event tells of this one.
            var time = Files.getLastModifiedTime(glow);
            project.file("content/spells/glow.yaml", "{name: Glow, level: 0, text: It glints.}");
            Files.setLastModifiedTime(glow, time);
            eventually(() -> assertThat(preview.get("spells/glow/").text()).contains("It glints."));

            project.file("content/new/deep/page.md", "# Newcomer").file("site/site.yaml", "title: Renamed");
            eventually(() -> assertThat(preview.get("new/deep/page/").text()).contains("Newcomer · Renamed"));

            Files.delete(glow);
            eventually(() -> assertThat(preview.get("spells/glow/").status()).isEqualTo(404));
        }
        assertThat(project.root().resolve("public")).doesNotExist();
    }

    @Test
    void aBrokenFileIsReportedWhileTheRestGoesOn() throws IOException {
        try (var preview = new RunningPreview(project.root())) {
            project.file("content/spells/glow.yaml", "name: Glow\nlevel: bright");
            eventually(() -> assertThat(preview.report()).contains("glow.yaml:2:8: error"));

            assertThat(preview.get("lore/").status()).isEqualTo(200);
            assertThat(preview.get("_tomewright/status")
                            .json()
                            .at("/problems/0/line")
                            .asInt())
                    .isEqualTo(2);
            project.file("content/spells/glow.yaml", "name: Glow\nlevel: 1");
            eventually(() -> assertThat(preview.report()).endsWith("All mended." + System.lineSeparator()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{{#title}}", "{{titel}}"})
    void aFaultyTemplateGivesAPageThatShowsItAndReloads(String template) throws IOException {
        try (var preview = new RunningPreview(
                project.file("themes/default/templates/page.mustache", template).root())) {
            RunningPreview.Answer page = preview.get("lore/");

            assertThat(page.status()).isEqualTo(500);
            assertThat(page.text()).contains("preview.js");
            assertThat(preview.get("_tomewright/status")
                            .json()
                            .at("/problems/0/path")
                            .asText())
                    .endsWith("page.mustache");
        }
    }

    @Test
    void itAnswersAsAStaticHostWouldButNothingIsCached() {
        try (var preview = new RunningPreview(project.root())) {
            assertThat(preview.get("spells?level=0").head()).contains("302", "Location: /spells/?level=0");
            assertThat(preview.get("theme/site.js").head())
                    .containsIgnoringCase("Content-Type: text/javascript")
                    .containsIgnoringCase("Cache-Control: no-store");
            assertThat(preview.get("theme/version.json?worker").status()).isEqualTo(404);
            assertThat(preview.get("../content/spells/glow.yaml").status()).isEqualTo(404);
        }
    }

    @Test
    void aTakenPortGetsAClearMessage() {
        try (var preview = new RunningPreview(project.root())) {
            BuiltSite second = SmallProject.run(
                    project.root(), "serve", project.root().toString(), "--port", String.valueOf(preview.port()));

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.report()).contains("port " + preview.port() + " is taken");
        }
    }
}
