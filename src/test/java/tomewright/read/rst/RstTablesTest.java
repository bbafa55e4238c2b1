package tomewright.read.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class RstTablesTest {
    @TempDir
    Path root;

    @Test
    void readsAGridWithSpans() {
        Element page = OneFile.page(root, "rst", """
                +------+-----+-----+
                | Ship | Crew      |
                +======+=====+=====+
                | Tern | day | 4   |
                |      +-----+-----+
                |      | eve | 2   |
                +------+-----+-----+
                """);

        assertThat(page.select("th").eachText()).containsExactly("Ship", "Crew");
        assertThat(page.select("th[colspan=2]").eachText()).containsExactly("Crew");
        assertThat(page.select("td[rowspan=2]").eachText()).containsExactly("Tern");
        assertThat(page.select("td").eachText()).containsExactly("Tern", "day", "4", "eve", "2");
    }

    @Test
    void readsASimpleTableWithASpanAndALongLastColumn() {
        Element page = OneFile.page(root, "rst", """
                ====  ====
                Both winds
                ----------
                Die   Wind
                ====  ====
                1     A flat calm
                      all day
                ====  ====
                """);

        assertThat(page.select("th[colspan=2]").eachText()).containsExactly("Both winds");
        assertThat(page.select("td").eachText()).containsExactly("1", "A flat calm all day");
    }

    @Test
    void countsWideCharactersAsTwoColumns() {
        Element page = OneFile.page(root, "rst", "+------+---+\n| 帆船 | 1 |\n+------+---+");

        assertThat(page.select("td").eachText()).containsExactly("帆船", "1");
    }

    @Test
    void readsAListTable() {
        Element page = OneFile.page(root, "rst", """
                .. list-table:: Winds
                   :header-rows: 1

                   * - Die
                     - Wind
                   * - 1
                     - *Calm*
                """);

        assertThat(page.select("caption").eachText()).containsExactly("Winds");
        assertThat(page.select("th").eachText()).containsExactly("Die", "Wind");
        assertThat(page.select("td em").eachText()).containsExactly("Calm");
    }

    @Test
    void takesAMarkAloneInACellForText() {
        Element page = OneFile.page(root, "rst", """
                .. list-table::

                   * - 1.
                     - -

                ===  ===
                A)   *
                ===  ===
                """);

        assertThat(page.select("td").eachText()).containsExactly("1.", "-", "A)", "*");
        assertThat(page.select("td li").eachText()).isEmpty();
    }

    @Test
    void showsACrookedTableAsTyped() {
        BuiltSite site = OneFile.build(root, "a.rst", "+---+\n| long |\n+---+");

        assertThat(site.main("a").select("pre").text()).contains("| long |");
        assertThat(site.problems()).singleElement().asString().startsWith("a.rst:2:1: warning: the borders");
    }

    @Test
    void keepsARowOfDashes() {
        assertThat(OneFile.page(root, "rst", "===== =====\noar   sail\n--    ---\n===== =====")
                        .select("td")
                        .eachText())
                .containsExactly("oar", "sail", "--", "---");
    }
}
