package tomewright.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

/** Whatever an author types, a build ends with a site or with problems, and never with a fault of its own. */
class RandomSourcesTest {
    @TempDir
    Path root;

    @Test
    void markdown() {
        assertSurvives(
                "md",
                11,
                "\n",
                "\n\n",
                " ",
                "    ",
                "a",
                "1.",
                "- ",
                "> ",
                "# ",
                "*",
                "`",
                "|",
                "|-|",
                "[",
                "]",
                "(",
                ")",
                "[^1]",
                ": ",
                "![",
                "[[",
                "]]",
                "{@dice ",
                "{@spell ",
                "}",
                "\\",
                "<b>",
                "<div>",
                "</div>",
                "<table>",
                "<pre>",
                "<!--",
                "\n```{spell} A\n",
                "\n```{note}\n",
                "\n```\n",
                "---\n",
                ":level: 1\n",
                "{range}`5`",
                "\t");
    }

    @Test
    void restructuredText() {
        assertSurvives(
                "rst",
                12,
                "\n",
                "\n\n",
                " ",
                "\n   ",
                "a",
                "#. ",
                "- ",
                "*",
                "`",
                "``",
                "_",
                "|",
                "::",
                "\\",
                "<",
                ">",
                ".. ",
                "[#]",
                "====",
                "== ==\n",
                "+--+\n",
                "|a |\n",
                "\n.. spell:: A\n   ",
                "\n.. list-table::\n\n   * - ",
                "\n.. |a| replace:: ",
                ".. range::",
                ".. basic::",
                ".. image::",
                ".. _a:",
                ":level: ",
                ":ref:",
                "{",
                "}",
                "帆",
                "\t");
    }

    @Test
    void yaml() {
        assertSurvives(
                "yaml",
                13,
                "\n",
                "\n  ",
                "- ",
                " ",
                "a",
                "1",
                ": ",
                ",",
                "[",
                "]",
                "{",
                "}",
                "&a ",
                "*a",
                "<<: ",
                "? ",
                "!",
                "|",
                "\"",
                "---\n",
                "\nname: ",
                "\nlevel: ",
                "\nrange: ",
                "\ndamage: ",
                "\nhigher_levels: ",
                "🌊");
    }

    private void assertSurvives(String ending, long seed, String... scraps) {
        var random = new Random(seed);
        var project = new SmallProject(root);
        for (int file = 0; file < 300; file++) {
            String text = random.ints(1 + random.nextInt(30), 0, scraps.length)
                    .mapToObj(index -> scraps[index])
                    .collect(Collectors.joining());
            project.file("content/spells/" + file + "." + ending, text);
        }

        BuiltSite site = project.build("--keep-going");

        assertThat(site.status()).as(site.report()).isIn(0, 1);
        assertThat(site.has("index.html")).isTrue();
    }
}
