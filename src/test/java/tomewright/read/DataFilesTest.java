package tomewright.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class DataFilesTest {
    @TempDir
    Path root;

    @Test
    void readsListsAndSeveralDocuments() {
        BuiltSite site = OneFile.buildCleanly(
                root, "rules/a.yaml", "- name: Drift\n- name: Leeway\n---\nkind: feat\nname: Sea Legs");

        assertThat(List.of("rules/drift", "rules/leeway", "feats/sea-legs")).allMatch(site::has);
    }

    @Test
    void layersDefaultsFromTheOutsideIn() {
        BuiltSite site = new SmallProject(root)
                .file("content/_defaults.yaml", "level: 1\nschool: illusion\nritual: yes\nrarity: rare")
                .file("content/spells/_defaults.yml", "level: 2")
                .file("content/spells/a.yaml", "name: Squall\nritual: null")
                .buildCleanly();

        assertThat(site.fields("spells/squall")).hasToString("{\"level\":2,\"school\":\"illusion\"}");
    }

    @Test
    void refusesAnEntryWithoutAKind() {
        BuiltSite site = OneFile.build(root, "a.yaml", "name: Drift");

        assertThat(site.problems()).containsExactly("a.yaml:1:1: error: this entry has no kind");
    }

    @Test
    void reportsEveryBadValue() {
        BuiltSite site = OneFile.build(
                root, "spells/a.yaml", "- {name: A, level: -1}\n- {level: 1}\n- {name: C, level: 1, ritual: maybe}");

        assertThat(site.problems())
                .containsExactly(
                        "a.yaml:1:20: error: level must be 0 or more, not \"-1\"",
                        "a.yaml:2:3: error: this spell has no name",
                        "a.yaml:3:31: error: ritual must be yes or no, not \"maybe\"");
    }

    @Test
    void suggestsTheFieldThatWasMeant() {
        BuiltSite site = OneFile.build(root, "spells/a.json", "{\"name\": \"A\", \"level\": 1, \"rnage\": \"Self\"}");

        assertThat(site.problems())
                .containsExactly("a.json:1:27: warning: unknown field \"rnage\"; it is kept and shown");
        assertThat(site.report()).contains("Did you mean \"range\"?");
    }

    @Test
    void placesAProblemInsideFoldedProse() {
        BuiltSite site = OneFile.build(root, "rules/a.yaml", "name: Drift\ntext: >\n  One line\n  and {@dice many}.");

        assertThat(site.problems())
                .containsExactly("a.yaml:4:7: warning: \"many\" cannot be rolled, so it is shown as text");
    }

    @Test
    void warnsOfANameThatACommentCutsShort() {
        BuiltSite site = OneFile.build(root, "items/a.md", "---\nname: Buoy #2\n---");

        assertThat(site.problems())
                .containsExactly("a.md:2:12: warning: YAML takes this # and the rest of the line for a comment");
    }
}
