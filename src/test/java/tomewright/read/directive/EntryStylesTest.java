package tomewright.read.directive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.read.OneFile;

class EntryStylesTest {
    @TempDir
    Path root;

    @Test
    void optionsInRst() {
        assertGivesTheEel("a.rst", """
                .. creature:: Eel
                   :ac: 12
                   :speed: 5 ft., swim 30 ft.

                   It *coils*.

                   .. action:: Jolt

                      Sparks fly.
                """);
    }

    @Test
    void yamlBodyInRst() {
        assertGivesTheEel("a.rst", """
                .. creature:: Eel
                   ac: 12
                   speed: {walk: 5, swim: 30}
                   text: It *coils*.
                   actions:
                     - {name: Jolt, text: Sparks fly.}
                """);
    }

    @Test
    void nestedInRst() {
        assertGivesTheEel("a.rst", """
                .. entry:: Eel
                   :kind: monster

                   .. basic::

                      :armor-class:`12`

                      .. speed::
                         :walk: 5
                         :swim: 30

                   .. body:: It *coils*.

                   .. action:: Jolt

                      Sparks fly.
                """);
    }

    @Test
    void optionsAndFencesInMarkdown() {
        assertGivesTheEel("a.md", """
                ````{creature} Eel
                :ac: 12

                :speed: 5 ft.,
                  swim 30 ft.

                It *coils*.

                ```{action} Jolt
                Sparks fly.
                ```
                ````
                """);
    }

    @Test
    void optionBlockInMarkdown() {
        assertGivesTheEel("a.md", """
                ```{creature} Eel
                ---
                speed:
                  walk: 5
                  swim: 30
                actions:
                  - name: Jolt
                    text: Sparks fly.
                ---
                :ac: 12

                It *coils*.
                ```
                """);
    }

    @Test
    void yamlBodyAndRolesInMarkdown() {
        assertGivesTheEel("a.md", """
                ```{creature} Eel
                {ac}`12`
                speed: 5 ft., swim 30 ft.
                actions: {Jolt: Sparks fly.}
                text: It *coils*.
                ```
                """);
    }

    @Test
    void frontMatter() {
        assertGivesTheEel("creatures/a.md", """
                ---
                Name: Eel
                Armor Class: 12
                speed: 5 ft., swim 30 ft.
                actions: [{name: Jolt, text: Sparks fly.}]
                ---
                It *coils*.
                """);
    }

    @Test
    void json() {
        assertGivesTheEel("a.json", """
                {"kind": "creature", "name": "Eel", "ac": 12, "speed": {"walk": 5, "swim": 30},
                 "actions": [{"name": "Jolt", "text": "Sparks fly."}], "text": "It *coils*."}
                """);
    }

    private void assertGivesTheEel(String path, String text) {
        BuiltSite site = OneFile.buildCleanly(root, path, text);

        JsonNode fields = site.fields("creatures/eel");
        assertThat(fields.at("/armor_class/value").asInt()).isEqualTo(12);
        assertThat(fields.at("/speed/text").asText()).isEqualTo("5 ft., swim 30 ft.");
        assertThat(fields.at("/actions/0/name").asText()).isEqualTo("Jolt");
        assertThat(fields.at("/actions/0/text").asText()).isEqualTo("Sparks fly.");
        assertThat(site.main("creatures/eel").html()).contains("It <em>coils</em>.");
        assertThat(site.has("a/index.html")).isFalse();
    }
}
