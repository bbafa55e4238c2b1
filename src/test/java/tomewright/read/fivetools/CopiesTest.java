package tomewright.read.fivetools;

import static org.assertj.core.api.Assertions.assertThat;
import static tomewright.RunningPreview.eventually;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.RunningPreview;
import tomewright.SmallProject;

class CopiesTest {
    private static final String ORIGINAL = "content/creatures/toad.yaml";
    private static final String TOAD = """
            name: Toad
            armor_class: %d
            actions:
              - {name: Bite, text: The toad nips.}
              - {name: Hop, text: The toad leaves.}
            """;
    private static final String COPY = Brew.file("""
            `monster`: [{`name`: `Mog`, `_copy`: {`name`: `Toad`, `source`: `MM`, `_mod`: {
              `*`: {`mode`: `replaceTxt`, `replace`: `the toad`, `with`: `Mog`, `flags`: `i`},
              `action`: [{`mode`: `removeArr`, `names`: `Hop`},
                         {`mode`: `appendArr`, `items`: {`name`: `Croak`, `entries`: [`Loudly.`]}}]}}}]
            """);

    @Test
    void aCopyModifiesAYamlOriginal(@TempDir Path folder) {
        BuiltSite site = new SmallProject(folder)
                .file(ORIGINAL, TOAD.formatted(11))
                .file("content/fen.json", COPY)
                .buildCleanly();

        assertThat(site.text("creatures/fen/mog"))
                .containsSubsequence("11", "Mog nips.", "Loudly.")
                .doesNotContain("Hop");
    }

    @Test
    void inThePreviewACopyFollowsItsOriginal(@TempDir Path folder) {
        var project =
                new SmallProject(folder).file(ORIGINAL, TOAD.formatted(11)).file("content/fen.json", COPY);
        try (var preview = new RunningPreview(folder)) {
            assertThat(preview.get("creatures/fen/mog/").text()).contains("Mog nips.");

            project.file(ORIGINAL, TOAD.formatted(12).replace("nips", "gulps"));

            eventually(
                    () -> assertThat(preview.get("creatures/fen/mog/").text()).contains("Mog gulps."));
        }
    }

    @Test
    void aVariantAppliesToTheBaseItemsOfTheSourcesThatItsFileDependsOn(@TempDir Path folder) {
        String arms =
                "{`baseitem`: [{`name`: `Gaff`, `source`: `Dock`, `weapon`: true}, {`name`: `Hoe`, `source`: `Farm`, `weapon`: true}]}";
        String magic = """
            {`_meta`: {`sources`: [{`json`: `Fen`}], `dependencies`: {`item`: [`Dock`]}},
             `magicvariant`: [{`name`: `Cold`, `requires`: [{`weapon`: true}], `inherits`: {`namePrefix`: `Cold `}}]}
            """;
        BuiltSite site = new SmallProject(folder)
                .file("content/arms.json", arms.replace('`', '"'))
                .file("content/magic.json", magic.replace('`', '"'))
                .build();

        assertThat(site.text("items")).contains("Cold Gaff").doesNotContain("Cold Hoe");
    }

    @Test
    void aCycleIsAnErrorWithItsChain(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, """
            `feat`: [{`name`: `Ash`, `_copy`: {`name`: `Elm`, `source`: `Fen`}},
                     {`name`: `Elm`, `_copy`: {`name`: `Ash`, `source`: `Fen`}}]
            """);

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.problems()).singleElement().asString().containsSubsequence("error", "Ash", "Elm", "Ash");
    }

    @Test
    void anInlineStatBlockMayCopyItsContainer(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, """
            `feat`: [{`name`: `Echo`, `entries`: [`Again.`, {`type`: `statblockInline`, `dataType`: `feat`,
              `data`: {`name`: `Faint Echo`, `_copy`: {`name`: `Echo`, `source`: `Fen`}}}]}]
            """);

        assertThat(site.text("feats/fen/echo")).containsSubsequence("Again.", "Faint Echo", "Again.");
        assertThat(site.problems()).singleElement().asString().contains("warning: this stat block shows itself");
        assertThat(site.text("feats")).doesNotContain("Faint");
    }

    @Test
    void aTableKeepsTheRowsOfAYamlOriginal(@TempDir Path folder) {
        BuiltSite site = new SmallProject(folder)
                .file("content/tables/finds.yaml", "{name: Finds, text: A boot.}")
                .file(
                        "content/fen.json",
                        Brew.file("`table`: [{`name`: `More`, `_copy`: {`name`: `Finds`, `source`: `DMG`}}]"))
                .buildCleanly();

        assertThat(site.text("tables/fen/more")).contains("A boot.");
    }
}
