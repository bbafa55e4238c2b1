package tomewright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class TranslatedInterfaceTest {
    private static final String SPELL = "content/spells/glow.yaml";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | Small beast, lawful good         | Fire  | Darkvision 60 ft.
            fr | Bête de taille P, loyale bonne   | feu   | vision dans le noir 60 pieds
            de | Kleines Tier, rechtschaffen gut  | Feuer | Dunkelsicht 60 Fuß
            es | Bestia Pequeña, legal buena      | fuego | visión en la oscuridad 60 pies
            """)
    void aCreatureReadsAsTheLanguagesBooksDo(String language, String subtitle, String resistance, String sense) {
        BuiltSite site = in(language).file("content/creatures/vole.yaml", """
                        {name: Vole, size: small, type: beast, alignment: lawful good,
                         resistances: [Fire], senses: [Darkvision 60 ft.]}
                        """).buildCleanly();

        assertThat(site.text("creatures/vole/")).contains(subtitle, resistance, sense);
    }

    @Test
    void aKindMayHaveItsOwnLabelForAField() {
        BuiltSite site = in("de").file(SPELL, "{name: Glow, level: 1}")
                .file("content/facilities/forge.yaml", "{name: Forge, level: 5}")
                .buildCleanly();

        assertThat(site.text("spells/")).contains("Grad").doesNotContain("Stufe");
        assertThat(site.text("facilities/forge/")).contains("Stufe");
    }

    @Test
    void aDefinitionsLabelOutranksABuiltInString() {
        BuiltSite site = in("fr").file(
                        "site/kinds/rite.yaml", "{plural: rites, fields: {level: {type: integer, label: Cercle}}}")
                .file("content/rites/dawn.yaml", "{name: Dawn, level: 2}")
                .buildCleanly();

        assertThat(site.text("rites/dawn/")).contains("Cercle").doesNotContain("Niveau");
    }

    @Test
    void aLanguageCountsByItsOwnRulesAndInheritedEnglishByEnglishOnes() {
        BuiltSite site = in("ru").file("site/lang/ru.json", """
                        {"unit.hour": {"one": "{count} час", "few": "{count} часа", "other": "{count} часов"}}
                        """)
                .file(SPELL, "{name: Glow, level: 1, casting_time: 21 minutes, duration: 22 hours, range: 1 mile}")
                .buildCleanly();

        assertThat(site.text("spells/glow/"))
                .contains("21 minutes", "22 часа", "1 mile")
                .doesNotContain("1 miles");
    }

    @Test
    void aBuildWarnsOfPlaceholdersThatDiffer() {
        BuiltSite site = in("fr").file("site/lang/fr.json", """
                        {"list.index": "{genre} : {value}",
                         "list.numbered": "{value}",
                         "list.count": {"one": "une entrée", "other": "{count} entrées"}}
                        """)
                .file(SPELL, "{name: Glow, level: 1}")
                .build();

        assertThat(site.problems()).hasSize(2);
        assertThat(site.report())
                .contains("fr.json:1:2: warning: the string \"list.index\" has {genre}, which nothing fills")
                .contains("fr.json:2:2: warning: the string \"list.numbered\" lacks {field}");
    }

    @Test
    void checkNamesTheMissingStringsThatTheSiteUses() {
        in("en, fr")
                .file("site/kinds/rite.yaml", """
                        plural: rites
                        fields: {moon: {type: choice, values: [new, full]}, unused: text}
                        """)
                .file("site/lang/fr.json", "{\"kind.rite\": {\"one\": \"Rite\", \"other\": \"Rites\"}}")
                .file("content/rites/dawn.yaml", "{name: Dawn, moon: new}")
                .file("content/rites/dawn.fr.yaml", "{name: Aube}")
                .file("content/rites/dusk.yaml", "{name: Dusk}")
                .file("content/about.md", "# About")
                .buildCleanly();

        assertThat(check("text"))
                .contains("site.yaml:2:1: warning: the language fr lacks 2 strings: field.moon, choice.moon.new")
                .containsPattern("fr: \\d+ of \\d+ strings, 1 of 2 entries, 0 of 1 page");
        assertThat(check("json")).contains("\"missing\":[\"field.moon\",\"choice.moon.new\"]");
    }

    @Test
    void checkAsksForNoTranslationOfDefinitionsIntoTheMainLanguage() {
        in("fr").file("site/kinds/rite.yaml", "{plural: rites, fields: {lune: {type: choice, values: [pleine]}}}")
                .file("content/rites/aube.yaml", "{name: Aube, lune: pleine}");

        assertThat(check("text").strip()).isEqualTo("Checked 1 entry and 0 pages, and found no problems.");
    }

    private SmallProject in(String languages) {
        return new SmallProject(folder).file("site/site.yaml", "title: Tome\nlanguages: [" + languages + "]\n");
    }

    private String check(String format) {
        return SmallProject.run(folder, "check", folder.toString(), "--format", format)
                .report();
    }
}
