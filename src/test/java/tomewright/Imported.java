package tomewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Imports a small project into another, and compares what the two build. */
public record Imported(BuiltSite run, SmallProject project) {
    public static Imported from(Path input, Path folder) {
        return new Imported(
                SmallProject.run(folder, "import", input.toString(), "--project", folder.toString()),
                new SmallProject(folder));
    }

    /** Fails unless every entry has the same fields, and every page the same text and links. Gives the new site. */
    public static BuiltSite assertSameAs(SmallProject original, Path folder) {
        BuiltSite before = original.build();
        Imported imported = from(original.root(), folder);
        assertThat(imported.run.status()).as(imported.run.report()).isZero();
        BuiltSite after = imported.project.build();
        assertThat(after.status()).as(after.report()).isZero();
        for (var kind : before.json("api/index.json").get("kinds")) {
            for (var entry : before.json(kind.get("api").asText())) {
                String api = entry.get("api").asText();
                assertThat(after.json(api).get("fields"))
                        .as(api)
                        .isEqualTo(before.json(api).get("fields"));
            }
        }
        for (String address : pagesOf(before.folder())) {
            assertThat(after.text(address)).as(address).isEqualTo(before.text(address));
            assertThat(after.links(address)).as(address).isEqualTo(before.links(address));
        }
        return after;
    }

    private static List<String> pagesOf(Path site) {
        try (Stream<Path> files = Files.walk(site)) {
            return files.filter(file -> file.endsWith("index.html"))
                    .map(file -> site.relativize(file.getParent()).toString().replace('\\', '/'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
