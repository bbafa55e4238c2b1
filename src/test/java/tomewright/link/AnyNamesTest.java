package tomewright.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class AnyNamesTest {

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.of(
                        "a", "A", "é", "E", "-", " ", "2", "/", "\\", "..", "'", "#", "?", "%", "İ", "海", "con",
                        "index")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(pieces -> String.join("", pieces).strip())
                .filter(name -> !name.isEmpty())
                .list()
                .ofMinSize(1)
                .ofMaxSize(25);
    }

    @Property(seed = "41", tries = 15)
    void everyEntryGetsAnAddressOfItsOwnThatItsListLeadsTo(@ForAll("names") List<String> names) throws IOException {
        Path folder = Files.createTempDirectory("tomewright");
        try {
            var entries = names.stream().map(name -> Map.of("name", name)).toList();
            BuiltSite site = new SmallProject(folder)
                    .file("content/items/all.json", new ObjectMapper().writeValueAsBytes(entries))
                    .build();

            List<String> addresses = site.json("api/items/index.json").findValuesAsText("url");
            assertThat(addresses)
                    .hasSameSizeAs(names)
                    .doesNotHaveDuplicates()
                    .allMatch(address -> address.matches("items/[\\p{Ll}\\p{Lo}\\d]+(-[\\p{Ll}\\p{Lo}\\d]+)*/"))
                    .allMatch(address -> site.has(address + "index.html"));
            assertThat(site.links("items")).containsAll(addresses);
        } finally {
            delete(folder);
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
