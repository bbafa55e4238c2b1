package tomewright.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;
import tomewright.build.ExportTarget;

class ExportCommandTest {
    @TempDir
    Path folder;

    @TempDir
    Path out;

    private SmallProject project;

    @BeforeEach
    void twoSources() {
        project = new SmallProject(folder)
                .file("site/site.yaml", "sources: {fen: {license: MIT}, moor: {license: CC0}, sea: {license: OGL}}")
                .file("content/rules.md", "Play.")
                .file("content/spells/all.yaml", """
                        - {name: Glow, level: 1, source: fen, text: "{@spell Tide}\\n\\n```{embed} Heath\\n```"}
                        - {name: Heath, level: 1, source: moor, text: Purple.}
                        - {name: Tide, level: 1, source: sea}
                        """);
    }

    @Test
    void oneSourceGoesWithWhatItEmbeds() {
        BuiltSite run = export("obsidian", out, "--source", "FEN");

        assertThat(run.report()).contains("Exported 1 entry and 0 pages", "are left out (Rules)", "are text (Glow)");
        assertThat(run.read("Spells/fen/Glow.md")).contains("\nTide\n", "> Purple.");
        assertThat(run.read("Sources and licences.md")).contains("MIT", "CC0").doesNotContain("OGL");
        assertThat(export("obsidian", out, "--source", "fan").report()).contains("Did you mean \"fen\"?");
    }

    @ParameterizedTest
    @EnumSource
    void everyTargetReplacesOnlyItsOwnWorkWithTheSameBytes(ExportTarget target) throws IOException {
        Path first = out.resolve("a/book");
        Path second = out.resolve("b/book");
        assertThat(export(target.word(), first).status()).isZero();
        assertThat(export(target.word(), first).status()).isZero();
        assertThat(export(target.word(), second).status()).isZero();
        assertThat(contents(first)).isEqualTo(contents(second)).isNotEmpty();

        Path mine = out.resolve("mine");
        Files.writeString(Files.isDirectory(first) ? Files.createDirectory(mine).resolve("notes.txt") : mine, "{}");
        assertThat(export(target.word(), mine).status()).isEqualTo(2);
        assertThat(contents(mine).values()).containsExactly("{}");
        assertThat(export(target.word(), folder.resolve("content/book")).status())
                .isEqualTo(2);

        project.file("content/spells/bad.yaml", "{name: Bad, level: banana}");
        assertThat(export(target.word(), first).status()).isEqualTo(1);
        assertThat(contents(first)).isEqualTo(contents(second));
    }

    @Test
    void anUnknownTargetGetsTheNearest() {
        assertThat(export("obsidan", out).report()).contains("Did you mean \"obsidian\"?");
    }

    private BuiltSite export(String target, Path output, String... flags) {
        return SmallProject.run(
                output,
                Stream.concat(
                                Stream.of("export", target, folder.toString(), "--out", output.toString()),
                                Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
