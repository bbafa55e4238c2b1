package tomewright.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class LayoutTest {
    private final SmallProject project;

    LayoutTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void aBareFolderIsItsOwnContentButForItsSettingsThemesAndOutput() {
        project.file("log.md", "Day one.")
                .file("site/site.yaml", "title: Voyage")
                .file("themes/default/notes.md", "Not a page.")
                .buildCleanly();
        BuiltSite site = project.buildCleanly();

        assertThat(site.links("")).contains("log/");
        assertThat(List.of("site", "themes", "public")).noneMatch(site::has);
    }

    @ParameterizedTest
    @ValueSource(strings = {".draft.yaml", ".drafts/a.yaml", "a.yaml~", "#a.yaml#", "a.yaml.bak", "Thumbs.db"})
    void hiddenFilesAndBackupsAreNeitherReadNorCopied(String name) {
        BuiltSite site = project.file("content/" + name, "[unclosed").buildCleanly();

        assertThat(site.has(name)).isFalse();
    }

    @Test
    void theNamesOfFoldersAndEndingsIgnoreCase() {
        BuiltSite site = project.file("Content/Items/rope.YAML", "name: Rope")
                .file("SITE/Site.yml", "title: Voyage")
                .buildCleanly();

        assertThat(site.has("items/rope/index.html")).isTrue();
        assertThat(site.json("api/index.json").get("title").asText()).isEqualTo("Voyage");
    }

    @Test
    void staticFilesAreCopiedAndReplaceGeneratedOnes() {
        BuiltSite site = project.file("site/static/404.html", "Overboard.")
                .file("site/static/.nojekyll", "")
                .file("site/static/.git/HEAD", "")
                .file("site/static/.tomewright-manifest", "Of another site.")
                .buildCleanly();

        assertThat(site.read("404.html")).isEqualTo("Overboard.");
        assertThat(site.has(".nojekyll")).isTrue();
        assertThat(site.has(".git")).isFalse();
        assertThat(site.read(".tomewright-manifest")).doesNotContain(".tomewright-manifest");
    }

    @Test
    void aCopiedFileGivesWayToAGeneratedOne() {
        BuiltSite site = project.file("content/log.md", "Generated.")
                .file("content/log/index.html", "Copied.")
                .build();

        assertThat(site.text("log")).contains("Generated.");
        assertThat(site.problems()).singleElement().asString().contains("warning: this file is not copied");
    }

    @ParameterizedTest
    @CsvSource({"content/a.md, a.md", "content/far, .", "site/static/a.md, a.md", "themes/default, ."})
    void aLinkOutOfTheProjectIsNotFollowed(String link, String target, @TempDir Path outside) throws IOException {
        Files.writeString(outside.resolve("a.md"), "Private.");
        Path file = project.file("content/log.md", "Day one.").root().resolve(link);
        Files.createDirectories(file.getParent());
        Files.createSymbolicLink(file, outside.resolve(target));
        BuiltSite site = project.build();

        assertThat(site.report()).contains("this link leads out of the project");
        assertThat(List.of("a", "a.md", "far")).noneMatch(site::has);
    }

    @Test
    void aLinkWithinTheProjectIsFollowedButNotInCircles() throws IOException {
        Path root = project.file("content/log.md", "Day one.")
                .file("common/oath.md", "We swear.")
                .root();
        Files.createSymbolicLink(root.resolve("content/crew"), root.resolve("common"));
        Files.createSymbolicLink(root.resolve("content/again"), root.resolve("content"));
        BuiltSite site = project.buildCleanly();

        assertThat(site.text("crew/oath")).contains("We swear.");
        assertThat(site.has("again")).isFalse();
    }
}
