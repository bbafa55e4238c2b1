package tomewright.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class SettingsTest {
    private final SmallProject project;

    SettingsTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            titel: Voyage                     | warning | Did you mean "title"?
            base_url: example.org             | warning | Begin it with https://.
            sources: {north: {licnese: Free}} | warning | Did you mean "license"?
            theme: defualt                    | error   | Did you mean "default"?
            system: chess                     | error   | Use one of: dnd5e, none.
            dice: maptol                      | error   | Did you mean "maptool"?
            languages: [english please]       | error   | is not a language code
            sources: [north]                  | error   | must be a set of keys and values
            sources: {north: A, NORTH: B}     | error   | "north"
            """)
    void aFaultySettingIsReportedWithAdvice(String setting, String severity, String advice) {
        BuiltSite site = project.file("site/site.yaml", setting).build();

        assertThat(site.problems()).singleElement().asString().matches("site.yaml:1:\\d+: " + severity + ": .*");
        assertThat(site.report()).contains(advice);
    }

    @Test
    void aFaultySourceDoesNotTakeTheOthersWithIt() {
        BuiltSite site = project.file("site/site.yaml", "sources: {north: [a], south: Southern Waters}")
                .build("--keep-going");

        assertThat(site.json("api/index.json").get("sources").findValuesAsText("name"))
                .containsExactly("Southern Waters");
    }

    @Test
    void theBaseUrlOfTheCommandLineWins() {
        project.file("site/site.yaml", "base_url: https://example.org/old").file("content/log.md", "Day one.");

        assertThat(project.build().read("sitemap.xml")).contains("https://example.org/old/log/");
        assertThat(project.build("--base-url", "https://example.org/new").read("sitemap.xml"))
                .contains("https://example.org/new/log/");
    }

    @Test
    void withoutASystemOnlyTheProjectsKindsExist() {
        BuiltSite site = project.file("site/site.yaml", "system: none")
                .file("site/kinds/_owned.yaml", "fields: {owner: {type: text, default: The guild}}")
                .file("site/kinds/ferry.yaml", "{plural: ferries, mixins: [owned], fields: {seats: integer}}")
                .file("content/ferries/otter.yaml", "{name: Otter, seats: 12}")
                .file("content/spells/calm.md", "---\nname: Calm\n---\nOnly a page.")
                .build();

        assertThat(site.json("api/index.json").get("kinds").findValuesAsText("kind"))
                .containsExactly("ferry");
        assertThat(site.text("ferries/otter")).contains("The guild", "12");
    }

    @Test
    void aKindsFileAddsToTheBuiltInKindOfItsName() {
        BuiltSite site = project.file("site/kinds/spell.yaml", "fields: {depth: integer}")
                .file("content/spells/dive.yaml", "{name: Dive, level: 1, depth: 40}")
                .buildCleanly();

        assertThat(site.fields("spells/dive").get("depth").intValue()).isEqualTo(40);
    }

    @Test
    void stringsComeFromTheProjectThenTheThemeThenEnglish() {
        BuiltSite site = project.file("site/site.yaml", "languages: [nl-BE]")
                .file("themes/default/lang/nl.json", "{\"field\": {\"duration\": \"Tijd\", \"range\": \"Bereik\"}}")
                .file("site/lang/nl.json", "{\"field.duration\": \"Duur\"}")
                .file("content/spells/dive.yaml", "{name: Dive, level: 1, range: Self, duration: 1 hour}")
                .buildCleanly();

        assertThat(site.text("spells/dive"))
                .contains("Bereik", "Duur", "1 hour")
                .doesNotContain("Tijd");
    }
}
