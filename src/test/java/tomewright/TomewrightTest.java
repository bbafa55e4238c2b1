package tomewright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.problem.Fault;

class TomewrightTest {
    @TempDir
    Path folder;

    @TempDir
    Path out;

    @Test
    void aProgramImportsChecksBuildsAndExports() throws IOException {
        Path text = Files.writeString(
                out.resolve("glow.yaml"), "{kind: spell, name: Glow, level: 1, text: '{@spell Gone}'}");
        Tomewright project = Tomewright.project(folder);

        assertThat(project.importFrom(List.of(text)).succeeded()).isTrue();
        assertThat(project.check().problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.location().path()).isEqualTo("content/spells/glow.md"));
        assertThat(project.strict().build(out.resolve("strict")).succeeded()).isFalse();
        assertThat(project.strict()
                        .keepGoing()
                        .baseUrl("https://example.org")
                        .build(out.resolve("site"))
                        .succeeded())
                .isFalse();
        assertThat(project.export("obsidian", out.resolve("vault")).succeeded()).isTrue();

        assertThat(out.resolve("strict")).doesNotExist();
        assertThat(out.resolve("site/sitemap.xml")).content().contains("https://example.org/spells/glow/");
        assertThat(out.resolve("vault/Spells/Glow.md")).exists();
    }

    @Test
    void aFaultOfTheEnvironmentIsThrown() {
        assertThatThrownBy(() -> Tomewright.project(folder).build(folder)).isInstanceOf(Fault.class);
        assertThatThrownBy(() -> Tomewright.project(folder).baseUrl("here").build(out))
                .isInstanceOf(Fault.class);
    }
}
