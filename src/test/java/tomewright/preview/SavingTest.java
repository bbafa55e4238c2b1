package tomewright.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.RunningPreview;
import tomewright.SmallProject;

class SavingTest {
    private static final String GLOW = "content/spells/glow.yaml";

    private final Path outside;
    private final SmallProject project;
    private RunningPreview preview;

    SavingTest(@TempDir Path folder) {
        outside = folder;
        project = new SmallProject(folder.resolve("project")).file(GLOW, "name: Glow\nlevel: 0\n");
    }

    @BeforeEach
    void start() {
        preview = new RunningPreview(project.root());
    }

    @AfterEach
    void stop() {
        preview.close();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false, \\n", "UTF-8, true, \\r\\n", "UTF-16LE, true, \\r\\n", "windows-1252, false, \\r\\n"})
    void aFileKeepsItsEncodingLineEndsAndPermissions(String encoding, boolean marked, String end) throws IOException {
        Function<String, byte[]> saved = text -> ((marked ? "\ufeff" : "") + text.replace("\n", end.translateEscapes()))
                .getBytes(Charset.forName(encoding));
        Path file =
                project.file(GLOW, saved.apply("name: Épée\nlevel: 0\n")).root().resolve(GLOW);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        var opened = preview.post("open", Map.of("path", GLOW)).json();

        assertThat(opened.get("text").asText()).isEqualTo("name: Épée\nlevel: 0\n");
        preview.post(
                "save",
                Map.of(
                        "path",
                        GLOW,
                        "text",
                        "name: Épée\nlevel: 1\n",
                        "revision",
                        opened.get("revision").asText()));
        assertThat(file).hasBinaryContent(saved.apply("name: Épée\nlevel: 1\n"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(file.getParent().toFile().list()).containsExactly("glow.yaml");
        assertThat(preview.get("spells/epee/").text()).contains("Level 1");
    }

    @Test
    void aFileThatChangedMeanwhileOrIsThereAlreadyIsNotOverwritten() throws IOException {
        String revision = preview.post("open", Map.of("path", GLOW))
                .json()
                .get("revision")
                .asText();
        project.file(GLOW, "name: Theirs\nlevel: 0\n");

        assertThat(preview.post("save", Map.of("path", GLOW, "text", "mine", "revision", revision))
                        .status())
                .isEqualTo(409);
        assertThat(preview.post("save", Map.of("path", GLOW, "text", "mine", "revision", ""))
                        .status())
                .isEqualTo(409);
        assertThat(project.root().resolve(GLOW)).content().contains("Theirs");
    }

    @Test
    void aTrialChangesNeitherTheFileNorTheSite() throws IOException {
        var trial = preview.post("try", Map.of("path", GLOW, "text", "name: Glow\nlevel: 5\nhue: red"))
                .json();

        assertThat(trial.get("html").asText()).contains("Level 5");
        assertThat(trial.at("/problems/0/line").asInt()).isEqualTo(3);
        project.file("content/other.md", "# Other");
        RunningPreview.eventually(
                () -> assertThat(preview.get("other/").status()).isEqualTo(200));
        assertThat(preview.get("spells/glow/").text()).contains("Cantrip").doesNotContain("Level 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No",
                "null",
                "a: b",
                "*star*",
                "Potion #2",
                "- dash",
                "---",
                "\"quoted\" 'twice'",
                "{@spell Glow}",
                "[x]",
                "é 火 🐉"
            })
    void aFormsTextStaysTextInTheFileItMakes(String words) throws IOException {
        var fields = Map.of("name", words, "traits", List.of(Map.of("name", words, "text", "One.\n\n---\n\nTwo.")));
        var trial = preview.post("compose", Map.of("kind", "creature", "fields", fields))
                .json();
        BuiltSite site = project.file(
                        trial.get("path").asText(), trial.get("text").asText())
                .buildCleanly();

        var entry = site.json(site.json("api/creatures/index.json").at("/0/api").asText());
        assertThat(entry.get("name").asText()).isEqualTo(words);
        assertThat(entry.at("/fields/traits/0/name").asText()).isEqualTo(words);
        assertThat(entry.at("/fields/traits/0/text").asText()).isEqualTo("One.\nTwo.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site/site.yaml",
                "content/../site/site.yaml",
                "content/.git/config.json",
                "content/run.sh",
                "content/away/x.md",
                "content\\..\\x.md",
                "/content/x.md"
            })
    void onlySourceFilesInTheContentCanBeReached(String path) throws IOException {
        Files.createSymbolicLink(project.root().resolve("content/away"), outside);

        assertThat(preview.post("save", Map.of("path", path, "text", "x", "revision", ""))
                        .status())
                .isEqualTo(403);
        assertThat(preview.post("open", Map.of("path", path)).status()).isEqualTo(403);
        assertThat(outside.toFile().list()).containsExactly("project");
    }

    @ParameterizedTest
    @CsvSource({
        "Host, rules.example",
        "Origin, http://rules.example",
        "Origin, null",
        "X-Tomewright-Token, guess",
        "Origin,",
        "X-Tomewright-Token,"
    })
    void aWriteNeedsTheHostTheOriginAndTheToken(String header, String value) throws IOException {
        Map<String, String> headers = new HashMap<>(preview.credentials());
        headers.compute(header, (name, right) -> value);

        assertThat(preview.post("save", Map.of("path", "content/x.md", "text", "x", "revision", ""), headers)
                        .status())
                .isEqualTo(403);
        assertThat(project.root().resolve("content/x.md")).doesNotExist();
    }

    @Test
    void aForeignHostCannotEvenReadAndRequestsAreBounded() throws IOException {
        assertThat(preview.send("GET", "", Map.of("Host", "localhost.rules.example"), new byte[0])
                        .status())
                .isEqualTo(403);
        assertThat(preview.send("POST", "_tomewright/save", preview.credentials(), new byte[4 * 1024 * 1024 + 1])
                        .status())
                .isEqualTo(413);
        assertThat(preview.post("save", Map.of("path", GLOW, "revision", "")).status())
                .isEqualTo(400);
    }

    @Test
    void theEditorIsOffWhereOtherMachinesCanReachIt() throws IOException {
        try (var shared = new RunningPreview(project.root(), "--host", "0.0.0.0")) {
            assertThat(shared.get("spells/glow/").status()).isEqualTo(200);
            assertThat(shared.get("_tomewright/status").json().get("editable").asBoolean())
                    .isFalse();
            assertThat(shared.get("_tomewright/session").status()).isEqualTo(403);
            assertThat(shared.get("_tomewright/edit.html").status()).isEqualTo(403);
        }
    }
}
