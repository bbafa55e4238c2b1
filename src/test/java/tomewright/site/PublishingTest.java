package tomewright.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class PublishingTest {
    private final SmallProject project;

    PublishingTest(@TempDir Path folder) {
        project = new SmallProject(folder)
                .file(
                        "content/spells/火 glow.md",
                        "---\nname: 火 & Glow\nlevel: 1\nschool: evocation\nsource: old\nimage: glow.svg\n---\nIt \"shines\".")
                .file("content/spells/glow.svg", "<svg/>")
                .file("site/site.yaml", """
                        title: Lamps
                        base_url: https://example.org/rules
                        repository: https://github.com/example/lamps.git
                        sources: {old: {name: Old Book, license: CC BY 4.0, attribution: For the guild.}}
                        """);
    }

    @Test
    void aPastedLinkHasATitleADescriptionAndAPicture() {
        Document page = project.buildCleanly().page("spells/old/火-glow");

        assertThat(page.title()).isEqualTo("火 & Glow · Lamps");
        assertThat(page.expectFirst("[property=og:description]").attr("content"))
                .isEqualTo("Level 1 evocation · It \"shines\".");
        assertThat(page.expectFirst("[property=og:image]").attr("content"))
                .isEqualTo("https://example.org/rules/spells/glow.svg");
        assertThat(page.expectFirst("[rel=canonical]").attr("href"))
                .isEqualTo("https://example.org/rules/spells/old/%E7%81%AB-glow/");
        assertThat(page.expectFirst("footer a").attr("href"))
                .isEqualTo("https://github.com/example/lamps/edit/main/content/spells/火%20glow.md");
        assertThat(page.select("script:not([src]), [style]")).isEmpty();
    }

    @Test
    void theSitemapThe404PageAndTheLicencesAreThere() {
        BuiltSite site = project.buildCleanly();

        assertThat(site.read("sitemap.xml"))
                .contains("<loc>https://example.org/rules/spells/by-level/1/</loc>")
                .doesNotContain("404");
        assertThat(site.page("404.html").select("a:not(.skip), link").eachAttr("href"))
                .isNotEmpty()
                .allMatch(url -> url.startsWith("https://example.org/rules/"));
        assertThat(site.text("sources.html")).contains("Old Book", "CC BY 4.0", "For the guild.", "Spells 1");
    }

    @ParameterizedTest
    @CsvSource({
        "https://github.com/a/b/tree/dev/book, https://github.com/a/b/edit/dev/book/x.md",
        "https://gitlab.com/a/b/, https://gitlab.com/a/b/-/edit/main/x.md",
        "https://example.org/edit?file={path}, https://example.org/edit?file=x.md"
    })
    void editLinksSuitTheirHost(String repository, String link) {
        assertThat(EditLinks.to(repository, "x.md")).isEqualTo(link);
    }
}
