package tomewright.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;
import tomewright.problem.Problems;

class OutputFolderTest {
    private final SmallProject project;

    OutputFolderTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @BeforeEach
    void addAPage() {
        project.file("content/port/inn.md", "Warm beds.");
    }

    @Test
    void staleFilesGoAndOtherPeoplesStay() throws IOException {
        project.file("content/reef/wreck.md", "Cold water.").buildCleanly();
        project.file("public/port/notes.txt", "Mine.").file("public/.git/HEAD", "Mine too.");
        Files.delete(project.root().resolve("content/port/inn.md"));
        Files.delete(project.root().resolve("content/reef/wreck.md"));
        BuiltSite site = project.buildCleanly();

        assertThat(site.folder().resolve("reef")).doesNotExist();
        assertThat(site.folder().resolve("port/inn")).doesNotExist();
        assertThat(site.read("port/notes.txt")).isEqualTo("Mine.");
        assertThat(site.read(".git/HEAD")).isEqualTo("Mine too.");
    }

    @Test
    void onlyFilesThatDifferAreWritten() throws IOException {
        Path page = project.buildCleanly().folder().resolve("port/inn/index.html");
        Files.setLastModifiedTime(page, FileTime.fromMillis(0));
        BuiltSite site = project.file("public/404.html", "Damaged.").buildCleanly();

        assertThat(Files.getLastModifiedTime(page).toMillis()).isZero();
        assertThat(site.read("404.html")).contains("<main");
    }

    @Test
    void aFileCanBecomeAFolderAndAFileAgain() throws IOException {
        project.file("content/chart", "A file.").buildCleanly();
        Files.move(project.root().resolve("content/chart"), project.root().resolve("content/chart.md"));
        assertThat(project.buildCleanly().text("chart")).contains("A file.");

        Files.move(project.root().resolve("content/chart.md"), project.root().resolve("content/chart"));
        assertThat(project.buildCleanly().read("chart")).isEqualTo("A file.");
    }

    @ParameterizedTest
    @CsvSource({"public/reef, content/reef.md", "public/reef/mine.txt, content/reef"})
    void someoneElsesFileInTheWayStopsTheBuildBeforeAnythingChanges(String theirs, String source) {
        project.buildCleanly();
        BuiltSite site = project.file(theirs, "Mine.")
                .file(source, "New.")
                .file("content/port/inn.md", "Cold beds.")
                .build();

        assertThat(site.status()).isEqualTo(2);
        assertThat(site.report()).contains("will not replace", "reef");
        assertThat(project.root().resolve(theirs)).hasContent("Mine.");
        assertThat(site.text("port/inn")).contains("Warm beds.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"content/404.html/lost.md", "content/port/inn/index.html/a.txt", "site/static/port"})
    void aPathThatIsBothAFileAndAFolderIsAnError(String source) {
        project.buildCleanly();
        BuiltSite site = project.file(source, "In the way.").build();

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.problems()).singleElement().asString().contains("both a file and a folder");
        assertThat(SmallProject.run(project.root(), "check", project.root().toString())
                        .problems())
                .isEqualTo(site.problems());
        assertThat(site.text("port/inn")).contains("Warm beds.");
        assertThat(site.read("404.html")).contains("<main");
    }

    @Test
    void whatAKilledBuildLeftIsClearedAway() {
        BuiltSite site = project.file("public/.tomewright-manifest", "tomewright-manifest 1\nhalf/index.html\n")
                .file("public/half/index.html", "")
                .file("public/.tomewright-staging/other/index.html", "")
                .buildCleanly();

        assertThat(List.of("half", "other", ".tomewright-staging")).noneMatch(site::has);
    }

    @Test
    void aManifestCannotHaveFilesOutsideTheFolderDeleted() {
        project.file("public/.tomewright-manifest", "tomewright-manifest 1\n../content/port/inn.md\n")
                .buildCleanly();

        assertThat(project.root().resolve("content/port/inn.md")).exists();
    }

    @Test
    void aSiteThatIsNoLongerWantedLeavesNoTrace() {
        Path folder = project.root().resolve("public");
        var output = new Output(
                List.of(Output.Part.of("a.txt", sink -> sink.put("a.txt", "A"))),
                Map.of(),
                Map.of(),
                new Output.Summary(Set.of(), (files, sink) -> {}));

        assertThat(OutputFolder.at(folder, project.root()).write(output, new Problems(), () -> {}, () -> false))
                .isFalse();
        assertThat(folder).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            .,              it holds the project itself
            ..,             it holds the project itself
            content/out,    it is among the project's sources
            site,           it is among the project's sources
            papers,         it holds files that Tomewright did not write
            papers/a.txt,   it holds files that Tomewright did not write
            """)
    void aFolderThatHoldsSomethingElseIsRefused(String folder, String reason) {
        BuiltSite site = project.file("papers/a.txt", "Mine.")
                .build("--out", project.root().resolve(folder).toString());

        assertThat(site.status()).isEqualTo(2);
        assertThat(site.report()).contains(reason);
    }

    @Test
    void aFolderThatWasPreparedForHostingIsAccepted() {
        BuiltSite site = project.file("public/CNAME", "example.org")
                .file("public/.git/HEAD", "")
                .buildCleanly();

        assertThat(site.read("CNAME")).isEqualTo("example.org");
    }
}
