package tomewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class ContributorCommandsTest {
    private static final List<String> KINDS = List.of(
            "spell",
            "creature",
            "item",
            "class",
            "subclass",
            "species",
            "background",
            "feat",
            "condition",
            "rule",
            "table");

    private final SmallProject project;
    private final String folder;

    ContributorCommandsTest(@TempDir Path root) {
        project = new SmallProject(root);
        folder = root.toString();
    }

    @Test
    void initMakesAProjectThatBuildsStrictlyAndWhoseSchemasExist() throws IOException {
        project.file(".gitignore", "mine\n");
        assertThat(run("init", folder).status()).isZero();
        BuiltSite site = project.buildCleanly();

        assertThat(site.links("")).containsExactly("spells/candle-spark/", "creatures/cellar-toad/");
        assertThat(project.root().resolve(".gitignore")).hasContent("mine");
        assertThat(site.json("../.vscode/settings.json").get("yaml.schemas").properties())
                .hasSize(3)
                .allMatch(schema -> Files.exists(project.root().resolve(schema.getKey())));
    }

    @Test
    void initWritesNothingIfItWouldOverwriteAnything() {
        project.file("site/site.yaml", "title: Mine");
        BuiltSite result = run("init", folder);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.report()).contains("site.yaml exists already");
        assertThat(project.root().toFile().list()).containsExactly("site");
    }

    @ParameterizedTest
    @ValueSource(strings = {"markdown", "yaml", "rst"})
    void aSkeletonOfEveryKindBuildsAsItIs(String style) {
        project.file("content/index.md", "# Home");
        KINDS.forEach(kind -> assertThat(run("new", kind, "Con: #1 *Thing*", "--project", folder, "--style", style)
                        .status())
                .isZero());
        JsonNode kinds = project.buildCleanly().json("api/index.json").get("kinds");

        assertThat(kinds.findValuesAsText("kind")).isEqualTo(KINDS);
        assertThat(project.build()
                        .json("api/spells/con-1-thing.json")
                        .get("name")
                        .asText())
                .isEqualTo("Con: #1 *Thing*");
        assertThat(project.build().report()).contains("11 entries and 1 page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spell", "creature", "item", "class"})
    void everyCommentedFieldOfASkeletonIsSoundOnceUncommented(String kind) throws IOException {
        String plural = kind + (kind.endsWith("s") ? "es" : "s");
        project.file("content/" + plural + "/picture.png", "picture");
        run("new", kind, "Thing", "--project", folder, "--style", "yaml");
        String path = "content/" + plural + "/thing.yaml";
        String skeleton = Files.readString(project.root().resolve(path));
        BuiltSite site = project.file(
                        path,
                        skeleton.replaceAll("(?m)^#(source.*|\\w+: Its name)$", "")
                                .replaceAll("(?m)^#(?=\\S|  )", ""))
                .buildCleanly();

        assertThat(site.fields(plural + "/thing").size()).isGreaterThan(12);
    }

    @Test
    void newNeverOverwritesAndSuggestsAKind() {
        project.file("content/spells/glow.md", "Mine.");

        assertThat(run("new", "spell", "Glow", "--project", folder).status()).isEqualTo(2);
        assertThat(project.root().resolve("content/spells/glow.md")).hasContent("Mine.");
        assertThat(run("new", "spel", "Gloom", "--project", folder).report()).contains("Did you mean \"spell\"?");
    }

    @Test
    void checkReportsInThreeFormsAndWritesNothing() throws IOException {
        project.file("content/spells/a,b.yaml", "name: Glow\nlevel: 100%\nhue: red");

        assertThat(run("check", folder).problems()).hasSize(2);
        assertThat(run("check", folder, "--format", "github").report())
                .contains(
                        "::error file=" + folder
                                + "/content/spells/a%2Cb.yaml,line=2,col=8::level must be a whole number, not \"100%25\"%0AWrite");
        BuiltSite asJson = run("check", folder, "--format", "json");
        JsonNode found = new ObjectMapper().readTree(asJson.report());
        assertThat(asJson.status()).isEqualTo(1);
        assertThat(found.findValuesAsText("severity")).containsExactly("error", "warning");
        assertThat(found.at("/problems/1/line").asInt()).isEqualTo(3);
        assertThat(project.root().toFile().list()).containsExactly("content");
    }

    @Test
    void checkFailsOnWarningsOnlyWhenStrictAndFindsFaultyTemplates() {
        project.file("content/index.md", "[[Nowhere]]");
        assertThat(run("check", folder).status()).isZero();
        assertThat(run("check", folder, "--strict").status()).isEqualTo(1);

        project.file("themes/default/templates/page.mustache", "{{titel}}");
        assertThat(run("check", folder).status()).isEqualTo(1);
    }

    @Test
    void aKindOfOnesOwnGetsASchema() {
        BuiltSite site = project.file(
                        "site/kinds/ship.yaml", "fields: {hull: {type: integer, min: 1}, rig: {values: [sloop, brig]}}")
                .buildCleanly();
        JsonNode fields = site.json(
                        site.json("api/index.json").at("/schemas/ship").asText())
                .get("properties");

        assertThat(fields.at("/hull/minimum").asInt()).isEqualTo(1);
        assertThat(fields.at("/rig/examples").toString()).isEqualTo("[\"sloop\",\"brig\"]");
        assertThat(fields.has("name")).isTrue();
    }

    private BuiltSite run(String... arguments) {
        return SmallProject.run(project.root().resolve("public"), arguments);
    }
}
