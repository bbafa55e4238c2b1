package tomewright.export.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class LatexExportTest {
    @TempDir
    Path folder;

    @TempDir
    Path book;

    @Test
    void everyReferenceOfTheSampleHasOnePlace() {
        BuiltSite run = export(Path.of(""));
        String source = run.read("book.tex");

        assertThat(run.has("tomewright.sty")).isTrue();
        assertThat(keys("Cite|Link|IndexLine", source)).hasSizeGreaterThan(200);
        assertThat(keys("Place", source)).doesNotHaveDuplicates().containsAll(keys("Cite|Link|IndexLine", source));
    }

    @Test
    void textStaysText() {
        assertThat(Tex.of("\\a{}[%$#&_^~\n\n\u0007é−").source())
                .isEqualTo(
                        "\\textbackslash{}a\\{\\}{[}\\%\\$\\#\\&\\_\\textasciicircum{}\\textasciitilde{} é\\TomeGlyphs{−}");
        assertThat(Tex.of("%\u0301 Жук").source()).isEqualTo("\\%\\TomeGlyphs{\u0301} \\TomeGlyphs{Жук}");
    }

    @Test
    void ranksGiveAListForEachNameAndSourcesAreCredited() {
        BuiltSite run = export(new SmallProject(folder)
                .file("site/site.yaml", "sources: {fen: {attribution: 100% by Wren.}}")
                .file("site/kinds/rite.yaml", "{plural: rites, fields: {circles: ranks}, indexes: [circles]}")
                .file(
                        "content/rites/a.yaml",
                        "[{name: Ash, circles: Witch 2}, {name: Bog, circles: Witch 1, source: fen}]")
                .root());

        assertThat(run.read("book.tex"))
                .containsSubsequence(
                        "Rites by Circles", "Witch", "{Bog}", "{Ash}", "{Index}", "{Ash}", "{Bog}", "100\\% by Wren.");
    }

    @Test
    void aWideTableSpansThePageWithItsTitle() {
        String table = "|word".repeat(15) + "|\n" + "|-".repeat(15) + "|\n";
        BuiltSite run = export(new SmallProject(folder)
                .file("content/a.md", "# A\n\n|a|b|\n|-|-|\n\n## Broad\n\n" + table)
                .root());

        assertThat(run.read("book.tex"))
                .containsOnlyOnce("\\TomeWideBegin")
                .containsSubsequence(
                        "\\end{TomeTable}", "\\TomeWideBegin", "Broad", "\\end{TomeTable}", "\\TomeWideEnd");
    }

    @Test
    void aThemeOverridesATemplateAndIsToldOfItsFaults() {
        var project = new SmallProject(folder).file("content/spells/a.yaml", "{name: A & B, level: 1}");
        String template = "themes/default/latex/kinds/spell.mustache";

        assertThat(export(project.file(template, "\\mine{<<name>>}").root()).read("book.tex"))
                .contains("\\mine{A \\& B}");
        BuiltSite faulty = export(project.file(template, "\n\\mine{<<nmae>>}").root());
        assertThat(faulty.status()).isOne();
        assertThat(faulty.report()).contains(template + ":2:7: error: this template has no variable");
    }

    @Test
    void theManualHasTheVariablesOfEveryView() throws IOException {
        String manual = Files.readString(Path.of("docs/export-latex.md"));

        assertThat(Views.class.getDeclaredClasses())
                .allSatisfy(view -> assertThat(manual)
                        .contains(Stream.of(view.getRecordComponents())
                                .map(RecordComponent::getName)
                                .collect(Collectors.joining("`, `", "| `", "` |"))));
    }

    private BuiltSite export(Path project) {
        return SmallProject.run(
                book, "export", "latex", project.toAbsolutePath().toString(), "--out", book.toString());
    }

    private static List<String> keys(String commands, String source) {
        return Pattern.compile("\\\\Tome(?:" + commands + ")\\{([^}]*)}")
                .matcher(source)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
