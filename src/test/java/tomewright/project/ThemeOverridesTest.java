package tomewright.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class ThemeOverridesTest {
    private final SmallProject project;

    ThemeOverridesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addAPage() {
        project.file("content/log.md", "# Log\n\nDay one.");
    }

    @Test
    void oneFileIsReplacedAndTheRestStay() {
        BuiltSite site = project.file("themes/default/templates/page.mustache", "<p>Logged: {{title}}</p>")
                .file("content/items/rope.yaml", "{name: Rope, text: Fifty feet.}")
                .buildCleanly();

        assertThat(site.text("log")).contains("Logged: Log").doesNotContain("Day one.");
        assertThat(site.text("items/rope")).contains("Fifty feet.");
    }

    @Test
    void onlyTheChosenThemeCounts() {
        BuiltSite site = project.file("site/site.yaml", "theme: night")
                .file("themes/night/static/moon.svg", "<svg/>")
                .file("themes/day/static/sun.svg", "<svg/>")
                .buildCleanly();

        assertThat(site.has("moon.svg")).isTrue();
        assertThat(site.has("sun.svg")).isFalse();
    }

    @Test
    void plainLiesOverTheDefaultThemeAndUnderTheProjectsFiles() {
        BuiltSite site = project.file("site/site.yaml", "theme: plain")
                .file("themes/plain/static/theme/icon.svg", "<svg/>")
                .file("content/spells/glow.yaml", "{name: Glow, level: 0, range: Touch}")
                .buildCleanly();

        assertThat(site.main("spells/glow").select(".facts:not(.spell-facts)").text())
                .contains("Touch");
        assertThat(site.text("log")).contains("Day one.");
        assertThat(site.read("theme/icon.svg")).isEqualTo("<svg/>");
    }

    @Test
    void theProjectsStyleSheetComesLastAndAMisspeltVariableIsReported() {
        String styles = ":root {\n  --acent: teal;\n  --ink: navy;\n}";
        BuiltSite site = project.file("site/style.css", styles)
                .file("themes/default/styles/zebra.css", "p { margin: 0 }")
                .build();

        assertThat(site.read("theme/site.css")).endsWith(styles);
        assertThat(site.problems()).singleElement().asString().startsWith("style.css:2:3: warning:");
        assertThat(site.report()).contains("--accent");
    }

    @Test
    void aThemeListsTheScriptsToKeepOffline() {
        BuiltSite site = project.file("themes/default/offline.txt", "# Ours\nbell.js\n\nwhistle.js\n")
                .file("themes/default/static/bell.js", "")
                .build();

        assertThat(site.read("theme/data.js")).contains("\"scripts\":[\"bell.js\"]");
        assertThat(site.problems()).singleElement().asString().startsWith("offline.txt:4:1: warning:");
    }

    @Test
    void aKindCanHaveATemplateOfItsOwn() {
        BuiltSite site = project.file("site/kinds/raft.yaml", "plural: rafts")
                .file("themes/default/templates/kinds/raft.mustache", "<p>The good raft {{name}}</p>")
                .file("content/rafts/otter.yaml", "name: Otter")
                .buildCleanly();

        assertThat(site.text("rafts/otter")).contains("The good raft Otter");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{{#title}}", "{{/title}}", "{{titel}}", "{{#titel}}x{{/titel}}", "{{>page}}", "{{>nothing}}"})
    void aFaultyTemplateIsAnErrorThatLeavesTheOutputAsItWas(String template) {
        project.buildCleanly();
        BuiltSite site = project.file("themes/default/templates/page.mustache", template)
                .file("content/log.md", "Day two.")
                .build();

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.problems()).singleElement().asString().matches("page.mustache:1:\\d+: error: .*");
        assertThat(site.text("log")).contains("Day one.");
    }
}
