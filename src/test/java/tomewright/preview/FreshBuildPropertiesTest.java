package tomewright.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static tomewright.RunningPreview.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import tomewright.BuiltSite;
import tomewright.RunningPreview;
import tomewright.SmallProject;

/** After any series of edits, the preview serves what a fresh build writes. */
class FreshBuildPropertiesTest {
    /** Each file's possible contents. An empty one deletes it. */
    private static final Map<String, List<String>> FILES = new TreeMap<>(Map.of(
            "content/spells/a.md",
                    List.of(
                            "",
                            "---\nname: Ash\nlevel: 1\n---\nLike [[Birch]], 2d6r1.",
                            "---\nname: Birch\n---\n![map](../map.svg)",
                            "---\nname: [\n---"),
            "content/spells/b.yaml",
                    List.of(
                            "",
                            "{name: Birch, level: 2, classes: druid}",
                            "{name: Cedar, copy: Ash}",
                            "{name: Birch, level: 3, hue: red}"),
            "content/spells/_defaults.yaml", List.of("", "level: 4", "source: old"),
            "content/index.rst",
                    List.of(
                            "",
                            "Home\n====\n\n.. embed:: spell Birch\n\n.. list:: spell",
                            "Home\n====\n\n.. toctree::\n   :glob:\n\n   guide/*"),
            "content/guide/one.md",
                    List.of("", "# One\n\n{@spell Ash} and {@ship Gull}", "```{ship} Gull\n:hull: 3\n```"),
            "content/map.svg", List.of("", "<svg/>", "<svg></svg>"),
            "site/site.yaml",
                    List.of(
                            "",
                            "title: Other\ndice: maptool",
                            "base_url: https://example.org/x\nsources: {old: {name: Old Book}}"),
            "site/kinds/ship.yaml", List.of("", "fields: {hull: integer}", "plural: boats\nfields: {hull: text}"),
            "site/lang/en.json", List.of("", "{\"field.level\": \"Circle\"}"),
            "themes/default/templates/footer.mustache", List.of("", "<footer>{{site.title}}</footer>")));

    record Edit(String path, String text) {}

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Arbitraries.of(FILES.keySet())
                .flatMap(path -> Arbitraries.of(FILES.get(path)).map(text -> new Edit(path, text)))
                .list()
                .ofSize(14);
    }

    @Property(seed = "5", tries = 10, shrinking = ShrinkingMode.OFF)
    void thePreviewEqualsAFreshBuild(@ForAll("edits") List<Edit> edits) throws IOException {
        Path scratch = Files.createTempDirectory("preview");
        var project = new SmallProject(scratch).file("content/step.md", "Step 0.");
        Set<String> everSeen = new TreeSet<>();
        try (var preview = new RunningPreview(project.root())) {
            for (int step = 1; step <= edits.size(); step++) {
                Edit edit = edits.get(step - 1);
                project.file(edit.path(), edit.text());
                if (edit.text().isEmpty()) {
                    Files.delete(project.root().resolve(edit.path()));
                }
                String marker = "Step " + step + ".";
                project.file("content/step.md", marker);
                eventually(() -> assertThat(preview.get("step/").text()).contains(marker));
                if (step % 7 == 0) {
                    BuiltSite fresh = project.build("--keep-going");
                    fresh.read(".tomewright-manifest").lines().skip(1).forEach(everSeen::add);
                    eventually(() -> everSeen.forEach(path -> assertServedAsBuilt(preview.get(path), fresh, path)));
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void assertServedAsBuilt(RunningPreview.Answer answer, BuiltSite fresh, String path) {
        assertThat(answer.status()).as(path).isEqualTo(fresh.has(path) ? 200 : 404);
        if (fresh.has(path)) {
            assertThat(answer.text().replaceFirst("<script [^>]*/_tomewright/[^>]*></script>", ""))
                    .as(path)
                    .isEqualTo(fresh.read(path));
        }
    }
}
