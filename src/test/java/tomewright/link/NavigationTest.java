package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.read.ReadCache;
import tomewright.read.Sources;

class NavigationTest {
    private final SmallProject project;

    NavigationTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void withoutAToctreePagesFollowTheirFoldersInNaturalOrder() {
        project.file("content/day-10.md", "# Landfall")
                .file("content/day-2.md", "# Storm")
                .file("content/ship-life/meals.md", "# Meals")
                .file("content/ports/index.md", "# Harbours")
                .file("content/ports/east.md", "# East");

        assertThat(outline(navigation().top())).isEqualTo("Storm, Landfall, Harbours (East), Ship life (Meals)");
    }

    @Test
    void aToctreeGivesOrderTitlesAndNesting() {
        project.file("content/index.rst", ".. toctree::\n\n   Last first <z>\n   a\n")
                .file("content/z.rst", ".. toctree::\n   :glob:\n   :hidden:\n\n   parts/*\n")
                .file("content/a.md", "# Aft")
                .file("content/parts/bow.md", "# Bow")
                .file("content/parts/keel.md", "# Keel");
        Navigation navigation = navigation();

        assertThat(outline(navigation.top())).isEqualTo("Last first (Bow, Keel), Aft");
        assertThat(navigation.beside("parts/keel/", 1).map(Navigation.Item::address))
                .contains("a/");
        assertThat(navigation.beside("z/", -1)).isEmpty();
    }

    @Test
    void toctreesThatNameEachOtherLoseNoPage() {
        project.file("content/ebb.rst", ".. toctree::\n\n   flow\n")
                .file("content/flow.rst", ".. toctree::\n\n   ebb\n");

        assertThat(outline(navigation().top())).isEqualTo("Ebb (Flow)");
    }

    @Test
    void aFolderAtTheAddressOfAListLeadsToTheList() {
        project.file("site/lang/en.json", "{\"kind.item.other\": \"Cargo\"}")
                .file("content/items/rope.yaml", "name: Rope")
                .file("content/items/haggling.md", "# Haggling");
        List<Navigation.Item> top = navigation().top();

        assertThat(outline(top)).isEqualTo("Cargo (Haggling)");
        assertThat(top.get(0).address()).isEqualTo("items/");
    }

    @Test
    void aToctreeShowsLinksAndWarnsOfAPageThatIsNotThere() {
        BuiltSite site = project.file("content/index.rst", ".. toctree::\n\n   voyage\n   voyege\n")
                .file("content/voyage.md", "# The voyage\n\n## Supplies\n")
                .build();

        assertThat(site.links("")).containsSubsequence("voyage/", "voyage/#supplies");
        assertThat(site.problems()).containsExactly("index.rst:4:4: warning: there is no page at \"voyege\"");
        assertThat(site.report()).contains("Did you mean \"voyage\"?");
    }

    private Navigation navigation() {
        var problems = new Problems();
        Project opened = Project.open(project.root(), folder -> false, problems);
        Compendium compendium = Linker.link(
                        opened, Sources.read(opened, new ReadCache(), problems, () -> {}), new LinkCache(), problems)
                .get(0);
        assertThat(problems.toList()).isEmpty();
        return compendium.navigation();
    }

    private static String outline(List<Navigation.Item> items) {
        return items.stream()
                .map(item -> item.title() + (item.children().isEmpty() ? "" : " (" + outline(item.children()) + ")"))
                .collect(Collectors.joining(", "));
    }
}
