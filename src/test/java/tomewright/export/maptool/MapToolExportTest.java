package tomewright.export.maptool;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class MapToolExportTest {
    @TempDir
    Path folder;

    private SmallProject project;
    private Path file;

    @BeforeEach
    void begin() {
        project = new SmallProject(folder.resolve("project")).file("content/index.md", "# Home");
        file = folder.resolve("out.mtlib");
    }

    @Test
    void theSampleIsSoundAndAlwaysTheSameBytes() throws IOException {
        project = new SmallProject(Path.of("").toAbsolutePath());
        AddOn sample = exported();
        byte[] first = Files.readAllBytes(file);

        assertThat(sample.text("library/compendium/license.txt")).contains("The Drowned Psalter", "MIT");
        assertThat(sample.data("index").get("prefix").asText()).isEqualTo("theFenlightCompendium");
        assertThat(export().status()).isZero();
        assertThat(file).hasBinaryContent(first);
        assertThat(exported("--source", "psalter").files().keySet()).noneMatch(path -> path.contains("almanac"));
    }

    @Test
    @EnabledIfSystemProperty(named = "addons", matches = ".+")
    void theAddOnsInAFolderAreSound() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("addons")))) {
            for (Path each :
                    files.filter(path -> path.toString().endsWith(".mtlib")).toList()) {
                assertThat(AddOn.at(each).verify().data("index").has("kinds")).isTrue();
            }
        }
    }

    @Test
    void rowsSortInGameOrderAndCreaturesHaveTokens() throws IOException {
        project.file("content/creatures/all.yaml", """
                - {name: Bear, cr: 10, size: Large, ac: 12 (hide), hp: 19 (3d10 + 3), speed: 40 ft., str: 18, aliases: [Bruin]}
                - {name: Crab, cr: 1/4, size: Tiny}
                - {name: Dog, cr: 2}
                """);
        AddOn addOn = exported();
        JsonNode rows = addOn.data("creatures/rows");
        JsonNode entries = addOn.data("creatures/entries");
        JsonNode token =
                entries.get("entries").get(entries.at("/ids/bruin").asText()).get("token");

        assertThat(rows.findValuesAsText("by_challenge")).containsExactly("2", "0", "1");
        assertThat(rows.findValuesAsText("by_size")).containsExactly("1", "0", "2");
        assertThat(rows.at("/1/facets").asText()).contains("|challenge=1/4|", "|size=tiny|");
        assertThat(addOn.data("index").at("/kinds/creature/filters/0/values"))
                .hasToString("[\"*\",\"1/4\",\"2\",\"10\"]");
        assertThat(token.get("size").asText()).isEqualTo("Large");
        assertThat(token.get("properties").toString())
                .contains("\"AC\":12", "\"HP\":19", "\"Movement\":40", "\"Strength\":18");
    }

    @Test
    void authorsWordsAreOnlyData() throws IOException {
        AddOn empty = exported();
        String name = "<html>Rat [1d6] {x} a|b ## «r» $1 \\ {{body}} 鼠";
        project.file("site/site.yaml", "title: '20 [abort(0)] 鼠'")
                .file(
                        "content/creatures/rat.md",
                        "---\nname: '" + name
                                + "'\nsize: '[1d4]'\nimage: ../é 1.svg\n---\nSays \\[r: 1\\] and [this](macro:x).")
                .file("content/é 1.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
                .file("content/sources.md", "# Springs\n\n```{embed} creature Vole\n```")
                .file("content/creatures/vole.md", "---\nname: Vole\n---\nSmall.");
        AddOn addOn = exported();
        JsonNode row = addOn.data("creatures/rows").get(0);
        JsonNode entry =
                addOn.data("creatures/entries").get("entries").get(row.get("id").asText());

        assertThat(addOn.page(row.get("id").asText() + ".html").select("h1").text())
                .isEqualTo(name);
        assertThat(addOn.page("sources-2.html").select(".embed").text()).contains("Vole", "Small.");
        assertThat(row.get("label").asText()).startsWith("<html>&#60;html").doesNotContain("|", "##", "[");
        assertThat(Stream.of(
                        "/name",
                        "/text",
                        "/fields/size",
                        "/token/size",
                        "/token/image",
                        "/token/properties/Description"))
                .allSatisfy(
                        path -> assertThat(entry.at(path).asText()).isNotEmpty().doesNotContainPattern("[\\[\\]{}«»]"));
        assertThat(addOn.data("index").get("prefix").asText()).matches("[a-z]\\w+");
        assertThat(addOn.files().keySet().stream().filter(path -> path.endsWith(".mts")))
                .hasSize(7)
                .allSatisfy(macro -> assertThat(addOn.text(macro)).isEqualTo(empty.text(macro)));
    }

    @Test
    void theAuthorsFilesAreMergedInAndNotPublished() throws IOException {
        project.file("site/maptool/library.json", "{\"namespace\": \"org.example.Salt-Marsh\", \"version\": 2.10,}")
                .file("site/maptool/events.json", """
                        {"events": [{"name": "onInit", "mts": "setup", "js": "/js/start.js"}],
                         "legacy_events": [{"name": "onTokenMove", "mts": "moved"}]}""")
                .file(
                        "site/maptool/mts_properties.json",
                        "{\"properties\": [{\"filename\": \"public/moved.mts\", \"autoExecute\": true}]}")
                .file(
                        "site/maptool/slash_commands.json",
                        "{\"slashCommands\": [{\"name\": \"rules\", \"command\": \"[h: saltMarsh.open()]\"}]}")
                .file("site/maptool/moved.mts", "[h: tokens.denyMove = 0]")
                .file("site/maptool/library/mtscript/setup.mts", "\ufeff[h: ready = 1]")
                .file("site/maptool/js/start.js", "let ready = true;")
                .file("site/maptool/notes.json", "{\"page\": \"<html>\", /* why */}")
                .file("site/maptool/public/frame.css", "body { color: red }");
        AddOn addOn = exported();

        assertThat(addOn.json("library.json").get("version").asText()).isEqualTo("2.10");
        assertThat(addOn.data("index").get("prefix").asText()).isEqualTo("saltMarsh");
        assertThat(addOn.data("index").get("onInit")).hasToString("[\"setup\"]");
        assertThat(addOn.json("events.json").get("events").findValuesAsText("mts"))
                .containsExactly("compendium/init");
        assertThat(addOn.json("events.json").findValuesAsText("js")).containsExactly("/js/start.js");
        assertThat(addOn.json("events.json").at("/legacyEvents/0/mts").asText()).isEqualTo("moved");
        assertThat(addOn.json("mts_properties.json").findValuesAsText("filename"))
                .contains("public/moved.mts", "public/compendium/open.mts");
        assertThat(addOn.text("library/mtscript/setup.mts")).isEqualTo("[h: ready = 1]");
        assertThat(addOn.text("library/mtscript/public/moved.mts")).contains("denyMove");
        assertThat(addOn.text("library/public/frame.css")).contains("red");
        try (Stream<Path> site = Files.walk(project.buildCleanly().folder())) {
            assertThat(site).noneMatch(path -> path.toString().endsWith(".mts"));
        }
    }

    @Test
    void whatWouldBreakTheImportIsLocatedAndNothingIsWritten() {
        project.file(
                        "site/maptool/library.json",
                        "{\"authors\": \"Me\",\n\"namespace\": \"my fen\",\n\"allowsUriAccess\": 1,\n\"verson\": \"1\"}")
                .file(
                        "site/maptool/events.json",
                        "{\"events\": [{\"name\": \"onTokenMove\",\n\"mts\": \"blank.mts\"}]}")
                .file("site/maptool/blank.mts", "\n")
                .file("site/maptool/data.json", "{\n\"a\" 1}")
                .file("site/maptool/public/a.html", "<html xmlns=\"http://www.w3.org/1999/xhtml\"></html>");
        BuiltSite result = export();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.report())
                .contains(
                        "library.json:1:14: error: \"authors\" must be a list",
                        "library.json:2:15: error: \"my fen\" cannot be the namespace",
                        "library.json:3:20: error: \"allowsUriAccess\" must be true or false",
                        "Did you mean \"version\"?",
                        "events.json:1:23: error: MapTool never sends \"onTokenMove\"",
                        "events.json:2:9: error: the add-on has no macro \"blank.mts\"",
                        "Did you mean \"blank\"?",
                        "blank.mts:1:1: error: MapTool cannot load an empty macro",
                        "data.json:2:5: error: this is not valid JSON",
                        "a.html:1:7: error: MapTool cannot show a page");
        assertThat(file).doesNotExist();
    }

    @Test
    void anotherFileIsNotReplaced() throws IOException {
        Files.writeString(file, "mine");

        assertThat(export().status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }

    private AddOn exported(String... flags) throws IOException {
        BuiltSite result = export(flags);
        assertThat(result.status()).as(result.report()).isZero();
        return AddOn.at(file).verify();
    }

    private BuiltSite export(String... flags) {
        Stream<String> command = Stream.of("export", "maptool", project.root().toString(), "--out", file.toString());
        return SmallProject.run(folder, Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
    }
}
