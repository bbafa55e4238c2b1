package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class IndexesTest {
    private final SmallProject project;

    IndexesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void eachValueOfAnIndexedFieldHasAPage() {
        BuiltSite site = project.file("content/spells/all.yaml", """
                        - {name: Breaker, level: 4, classes: [Sea Witch, druid]}
                        - {name: Spray, level: 1, classes: [sea witch]}
                        """).buildCleanly();

        assertThat(site.text("spells/by-classes/sea-witch")).containsSubsequence("Spray", "Breaker");
        assertThat(site.text("spells/by-classes/druid")).contains("Breaker").doesNotContain("Spray");
        assertThat(site.links("spells/by-level/4")).contains("spells/breaker/");
    }

    @Test
    void ranksHaveAPageForEachNameGroupedByNumber() {
        BuiltSite site = project.file("site/kinds/shanty.yaml", """
                        plural: shanties
                        fields: {singers: ranks}
                        indexes: [singers]
                        """)
                .file("content/shanties/all.yaml", """
                        - {name: Away, singers: "Bosun 3, Cook 1"}
                        - {name: Heave, singers: "Bosun 1, Cook 2"}
                        """)
                .buildCleanly();

        assertThat(site.text("shanties/by-singers/bosun")).containsSubsequence("Heave", "Away");
        assertThat(site.text("shanties/by-singers/cook")).containsSubsequence("Away", "Heave");
    }

    @Test
    void valuesWithOneSlugKeepTheirOwnPages() {
        BuiltSite site = project.file("site/kinds/item.yaml", "indexes: [tags]")
                .file("content/items/all.yaml", "[{name: Cod, tags: [a+]}, {name: Eel, tags: [a-]}]")
                .buildCleanly();

        assertThat(site.links("items/by-tags/a")).contains("items/cod/").doesNotContain("items/eel/");
        assertThat(site.links("items/by-tags/a-2")).contains("items/eel/");
    }
}
