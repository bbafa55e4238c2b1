package tomewright.export.obsidian;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class ObsidianExportTest {
    private static final Pattern WIKI_LINK = Pattern.compile("(?<!\\\\)\\[\\[([^\\]|#\\\\]+)(?:#([^\\]|\\\\]+))?");
    private static final Pattern LINK = Pattern.compile("(?<!\\\\)]\\((?!https?:)([^)#]+)");

    @TempDir
    Path folder;

    @TempDir
    Path vault;

    @Test
    void everyLinkOfTheSampleResolves() throws IOException {
        assertThat(export(Path.of("")).status()).isZero();

        assertThat(followLinks()).isGreaterThan(200);
    }

    @Test
    void aMarkdownLinkKeepsCommasAndAmpersands() {
        BuiltSite run = export(new SmallProject(folder)
                .file("content/spells/a.yaml", "{name: 'Salt, Ash & Tar', level: 1}")
                .file("content/notes.md", "# Notes\n[*It*](spells/a.yaml)")
                .root());

        assertThat(run.read("Notes.md")).contains("(Spells/Salt,%20Ash%20&%20Tar.md)");
    }

    @Test
    void anEntryIsANoteWithPropertiesTagsAndCredit() {
        BuiltSite run = export(new SmallProject(folder)
                .file("site/site.yaml", "sources: {fen: {name: The Fen, license: CC BY 4.0, attribution: By Wren.}}")
                .file(
                        "content/spells/a.yaml",
                        "{name: Glow, source: fen, level: 2, ritual: yes, classes: bard, tags: '1999', aliases: Gleam}")
                .root());

        assertThat(run.read("Spells/The Fen/Glow.md")).startsWith("""
                ---
                name: "Glow"
                kind: "spell"
                source: "The Fen"
                level: 2
                ritual: true
                classes: ["bard"]
                aliases: ["Gleam"]
                tags: ["spell","spell/classes/bard","spell/level/2","_1999"]
                ---
                # Glow
                """).contains("The Fen, CC BY 4.0");
        assertThat(run.read("Spells/Classes/Bard.md")).contains("| [[Spells/The Fen/Glow\\|Glow]] |");
        assertThat(run.read("Sources and licences.md")).contains("CC BY 4.0", "By Wren.");
    }

    @Test
    void embedsAreEmbedsAndInlineEntriesStayInTheirNote() throws IOException {
        BuiltSite run = export(new SmallProject(folder)
                .file("content/spells/a.yaml", "{name: Glow, level: 1}")
                .file("content/map.png", "picture")
                .file("content/guide/rules.md", """
                        # Rules
                        ## Light
                        ![Map](../map.png) [Up](#light)
                        ```{embed} spell Glow
                        ```
                        ```{creature} Newt
                        :inline:
                        It hops.
                        ```
                        """)
                .root());

        assertThat(run.read("Guide/Rules.md"))
                .contains(
                        "![Map](../Attachments/map.png) [[Guide/Rules#Light|Up]]",
                        "![[Spells/Glow]]",
                        "> [!example] Newt",
                        "> It hops.");
        assertThat(run.has("Creatures")).isFalse();
        assertThat(followLinks()).isPositive();
    }

    @Test
    void oddNamesAndProseStayText() throws IOException {
        BuiltSite run = export(
                new SmallProject(folder).file("content/spells/a.yaml", """
                        - {name: 'A/b: [[c]] #d|e', level: 1, text: '\\[\\[x]] #tag $5 or $6 %%no%% ==so== &lt;b>'}
                        - {name: con, level: 1, text: '{@spell CON}'}
                        - {name: 'a b c d e', slug: other, level: 1}
                        """).root());

        assertThat(run.read("Spells/A b c d e 2.md"))
                .contains("\\[\\[x\\]\\] \\#tag \\$5 or \\$6 \\%\\%no\\%\\% \\=\\=so\\=\\= \\<b>");
        assertThat(run.has("Spells/_con.md")).isTrue();
        assertThat(followLinks()).isPositive();
    }

    /** Fails on a link that leads nowhere, and counts the others. */
    private int followLinks() throws IOException {
        int count = 0;
        try (Stream<Path> files = Files.walk(vault)) {
            for (Path note :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                String text = Files.readString(note).replaceFirst("(?s)\\A---.*?\n---\n", "");
                for (Matcher link = WIKI_LINK.matcher(text); link.find(); count++) {
                    assertThat(vault.resolve(link.group(1) + ".md"))
                            .as(note.toString())
                            .content()
                            .contains(link.group(2) == null ? "" : "# " + link.group(2) + "\n");
                }
                for (Matcher link = LINK.matcher(text); link.find(); count++) {
                    assertThat(note.resolveSibling(URLDecoder.decode(link.group(1), StandardCharsets.UTF_8)))
                            .as(note.toString())
                            .exists();
                }
            }
        }
        return count;
    }

    private BuiltSite export(Path project) {
        return SmallProject.run(vault, "export", "obsidian", project.toString(), "--out", vault.toString());
    }
}
