package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class TranslationsTest {
    private SmallProject project;

    @BeforeEach
    void twoLanguages(@TempDir Path folder) {
        project = new SmallProject(folder).file("site/site.yaml", "{title: Fen, languages: [en, fr]}");
    }

    @Test
    void aTranslationInheritsWhatItDoesNotGive() {
        BuiltSite site = project.file("content/_defaults.yaml", "{kind: spell, level: 9, source: fen}")
                .file("content/glow.yaml", """
                        name: Glow
                        level: 2
                        range: 150 feet
                        components: V, M (a pearl worth 5 gp)
                        higher_levels: {text: More., damage: lvl * 1d6}
                        text: Soft light.
                        """)
                .file("content/glow.fr.md", """
                        ---
                        range: à un jet de pierre
                        components: V, M (une perle)
                        higher_levels: Davantage.
                        ---
                        Douce lumière.
                        """)
                .buildCleanly();

        var fields = site.json("fr/api/spells/fen/glow.json").get("fields");
        assertThat(fields.get("level").asInt()).isEqualTo(2);
        assertThat(fields.at("/range/num").asInt()).isEqualTo(150);
        assertThat(fields.at("/range/text").asText()).isEqualTo("à un jet de pierre");
        assertThat(fields.at("/components/cost").asInt()).isEqualTo(5);
        assertThat(fields.at("/higher_levels/levels/3/damage").asText()).isEqualTo("3d6");
        assertThat(site.text("fr/spells/fen/glow"))
                .contains("Glow", "Douce lumière.", "Davantage.")
                .doesNotContain("Soft");
        assertThat(site.text("spells/fen/glow")).contains("Soft light.").doesNotContain("Douce");
    }

    @Test
    void aTranslatorsWordForAChoiceIsNoMistake() {
        BuiltSite site = project.file("content/spells/glow.yaml", "{name: Glow, level: 1, school: conjuration}")
                .file("content/spells/glow.fr.yaml", "{name: Lueur, school: appel}")
                .buildCleanly();

        assertThat(site.text("fr/spells/glow")).containsIgnoringCase("appel");
        assertThat(site.text("fr/spells/by-school/conjuration")).contains("Lueur");
    }

    @Test
    void translatedWordsKeepTheirOriginalsFiltersAndIndexes() {
        BuiltSite site = project.file("site/kinds/spell.yaml", "{fields: {mood: choice}, indexes: [mood, tags]}")
                .file(
                        "content/spells/glow.yaml",
                        "{name: Glow, level: 1, classes: [witch, bard], mood: calm, tags: hot}")
                .file(
                        "content/spells/glow.fr.yaml",
                        "{name: Lueur, classes: [bard, sorcière], mood: paix, tags: chaud}")
                .file("content/a.md", "```{list} spell\n:where: classes = witch, mood = calm, tags = hot\n```")
                .file("content/b.md", "Soon.")
                .file("content/b.fr.md", "```{list} spell\n:where: classes = sorcière, mood = paix, tags = chaud\n```")
                .buildCleanly();

        assertThat(site.text("fr/a")).contains("Lueur");
        assertThat(site.text("fr/b")).contains("Lueur");
        assertThat(site.text("fr/spells/by-classes/witch")).contains("Sorcière", "Lueur");
        assertThat(site.text("fr/spells/by-tags/hot")).contains("Chaud", "Lueur");
        assertThat(site.text("fr/spells/glow")).contains("paix");
        assertThat(site.json("fr/api/spells/glow.json").at("/fields/mood").asText())
                .isEqualTo("calm");
    }

    @Test
    void anInlineEntryInheritsFromThatOfTheOriginalPage() {
        BuiltSite site = project.file("content/a.rst", ".. spell:: Glow\n   :inline:\n   :level: 7\n\n   Soft light.")
                .file("content/a.fr.rst", ".. spell:: Lueur\n   :inline:\n\n   Douce lumière.")
                .buildCleanly();

        assertThat(site.text("fr/a")).contains("Lueur", "7", "Douce lumière.");
        assertThat(site.text("a")).contains("Glow", "Soft light.");
        assertThat(site.has("fr/spells/glow/index.html")).isFalse();
    }

    @Test
    void whatIsNotTranslatedIsMarked() {
        BuiltSite site = project.file("content/spells/all.yaml", """
                        - {name: Glow, level: 1, text: Soft light.}
                        - {name: Gloom, level: 1, text: Soft dark.}
                        """)
                .file("content/spells/all.fr.yaml", "{slug: glow, name: Lueur}")
                .file("content/rules.md", "# Rules\nPlay.")
                .buildCleanly();

        assertThat(site.main("fr/spells/gloom").select("[lang=en]").eachText()).containsExactly("Gloom", "Soft dark.");
        assertThat(site.main("fr/spells/glow").select("[lang=en]").eachText()).containsExactly("Soft light.");
        assertThat(site.main("fr/rules").select("[lang=en]").text()).isEqualTo("Rules Play.");
        assertThat(site.main("fr/spells/gloom").select(".untranslated").text()).contains("English");
        assertThat(site.main("fr/spells/glow").select(".untranslated")).hasSize(1);
        assertThat(site.main("spells/gloom").select(".untranslated, [lang]")).isEmpty();
    }

    @Test
    void referencesResolveByEitherNameAndShowTheReaders() {
        BuiltSite site = project.file("content/spells/all.yaml", """
                        - {name: Glow, level: 1, text: "{@spell Pain}, {@spell Miche} and [[Rules]]."}
                        - {name: Pain, level: 1}
                        - {name: Bread, level: 1}
                        - {name: Loaf, level: 1}
                        """)
                .file("content/spells/all.fr.yaml", """
                        - {name: Lueur, text: "{@spell Pain}, {@spell Loaf}, {@spell Loaf||ceci} et [[Rules]]."}
                        - {name: Douleur}
                        - {name: Pain, slug: bread}
                        - {name: Miche}
                        """)
                .file("content/rules.md", "# Rules")
                .file("content/rules.fr.md", "# Règles\nJouez.")
                .buildCleanly();

        assertThat(site.text("spells/glow")).contains("Pain, Loaf and Rules.");
        assertThat(site.links("spells/glow")).contains("spells/pain/", "spells/loaf/");
        assertThat(site.text("fr/spells/glow")).contains("Pain, Miche, ceci et Règles.");
        assertThat(site.links("fr/spells/glow")).contains("fr/spells/bread/", "fr/spells/loaf/", "fr/rules/");
    }

    @Test
    void aCopyTakesItsOriginalsTranslation() {
        BuiltSite site = project.file("content/creatures/newt.yaml", "{name: Newt, actions: {Bite: It bites.}}")
                .file("content/creatures/newt.fr.yaml", "{name: Triton, actions: {Morsure: Il mord.}}")
                .file("content/creatures/king.yaml", "{name: Newt King, copy: Newt}")
                .buildCleanly();

        assertThat(site.text("fr/creatures/newt-king")).contains("Il mord.");
        assertThat(site.main("fr/creatures/newt-king").select("[lang=en]").eachText())
                .containsExactly("Newt King");
    }

    @Test
    void pagesKeepTheirLinksFilesAndPlace() {
        BuiltSite site = project.file("content/index.rst", "Home\n====\n\n.. toctree::\n\n   b\n   a\n")
                .file("content/index.fr.md", "Bonjour.")
                .file("content/a.md", "# A\n[b](b.rst) ![Map](map.png)")
                .file("content/b.rst", ".. _bee:\n\nB\n=\n\nSee :ref:`bee`.\n\n.. spell:: Glow\n   :level: 1\n")
                .file("content/b.fr.rst", "Bé\n==\n\nVoir :ref:`bee`.\n\n.. spell:: Lueur\n")
                .file("content/map.png", "picture")
                .buildCleanly();

        assertThat(site.text("fr")).isEqualTo("Home Bonjour. Bé A");
        assertThat(site.links("fr/a")).containsExactly("fr/b/");
        assertThat(site.links("fr/b")).containsExactly("fr/b/", "fr/spells/glow/");
        assertThat(site.main("fr/a").select("img").attr("src")).isEqualTo("../../map.png");
        assertThat(site.has("fr/map.png")).isFalse();
        assertThat(site.read("fr/theme/files.json")).contains("\"../map.png\"", "\"a/\"");
        assertThat(site.read("theme/files.json")).doesNotContain("fr/");
    }

    @Test
    void eachPageLeadsToItselfInTheOtherLanguages() {
        BuiltSite site = project.file(
                        "site/site.yaml", "{title: Fen, languages: [en, fr, ar], base_url: 'https://example.org/fen'}")
                .file("site/lang/fr.json", "{\"site.title\": \"Marais\"}")
                .file("content/rules.md", "Play.")
                .buildCleanly();

        var page = site.page("fr/rules");
        assertThat(page.select(".languages a").eachText()).containsExactly("English", "Français", "العربية");
        assertThat(page.select(".languages a").eachAttr("href"))
                .containsExactly("../../rules/", "../../fr/rules/", "../../ar/rules/");
        assertThat(page.select("link[hreflang=ar]").attr("href")).isEqualTo("https://example.org/fen/ar/rules/");
        assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo("https://example.org/fen/fr/rules/");
        assertThat(page.title()).isEqualTo("Rules · Marais");
        assertThat(site.page("ar/rules").select("html").attr("dir")).isEqualTo("rtl");
        assertThat(site.main("ar/rules").select("article").attr("dir")).isEqualTo("ltr");
        assertThat(site.read("sitemap.xml")).contains("/fen/rules/", "/fen/ar/rules/");
    }

    @ParameterizedTest
    @CsvSource({
        "sv, Ask|Ask 2|Ask 10|Askar|Ñu|Nube|Oso|Zon|Ära",
        "es, Ära|Ask|Ask 2|Ask 10|Askar|Nube|Ñu|Oso|Zon",
        "en, Ära|Ask|Ask 2|Ask 10|Askar|Ñu|Nube|Oso|Zon"
    })
    void listsAreSortedAsTheLanguageSorts(String language, String order) {
        BuiltSite site = project.file("site/site.yaml", "languages: [" + language + "]")
                .file(
                        "content/rules/all.yaml",
                        Stream.of("Zon", "Askar", "Ära", "Ask 10", "Ñu", "Oso", "Ask", "Nube", "Ask 2")
                                .map(name -> "- name: " + name + "\n")
                                .collect(Collectors.joining()))
                .buildCleanly();

        assertThat(String.join("|", site.main("rules").select("tbody a").eachText()))
                .isEqualTo(order);
    }

    @Test
    void faultsOfTranslationsAreLocated() {
        BuiltSite site = project.file(
                        "content/spells/all.yaml",
                        "- {name: A, level: 1}\n- {name: B, level: 1, text: '{@spell Gone}'}\n- {name: C, level: 1}")
                .file("content/spells/all.fr.yaml", "- {name: Un}\n- {slug: b, level: haut}")
                .file("content/lone.fr.md", "Seul.")
                .file("content/fr/stray.md", "Perdu.")
                .file("content/spells/all.de.yaml", "{name: Eins, level: 1}")
                .build();

        assertThat(site.status()).isEqualTo(1);
        assertThat(site.problems())
                .map(problem -> problem.replaceFirst(":\\d+: (\\w+): (\\S+ \\S+ \\S+).*", " $1 $2"))
                .containsExactly(
                        "stray.md:1 warning this page is",
                        "lone.fr.md:1 warning this translates nothing,",
                        "all.de.yaml:1 warning this is read",
                        "all.fr.yaml:1 error it is not",
                        "all.fr.yaml:2 error level must be",
                        "all.yaml:2 warning there is no");
    }
}
