package tomewright.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tomewright.BuiltSite;
import tomewright.SmallProject;
import tomewright.output.Digests;

class SameBytesTest {
    private final SmallProject project;

    SameBytesTest(@TempDir Path folder) {
        project = new SmallProject(folder);
    }

    @Test
    void anotherLocaleAndOneThreadGiveTheSameSite(@TempDir Path other) throws IOException {
        String entries = IntStream.range(0, 60)
                .mapToObj(n ->
                        "- {name: ICE " + n % 25 + ", SIZE: TINY, cr: 1/8, hp: 1200, text: \"[[Ice 3]] [[Isle]]\"}\n")
                .collect(Collectors.joining());
        BuiltSite usual = project.file("content/creatures/all.yaml", entries)
                .file("content/INDEX.MD", "# ISLE\n\n[[ice 7]]")
                .build();

        Locale before = Locale.getDefault();
        var pool = new ForkJoinPool(1);
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            BuiltSite turkish =
                    pool.submit(() -> project.build("--out", other.toString())).join();

            assertThat(turkish.problems()).isEqualTo(usual.problems());
            assertThat(digests(other)).containsKey("creatures/ice-7/index.html").isEqualTo(digests(usual.folder()));
        } finally {
            Locale.setDefault(before);
            pool.shutdown();
        }
    }

    private static Map<String, String> digests(Path folder) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(
                        folder.relativize(file).toString().replace('\\', '/'), Digests.of(Files.readAllBytes(file)));
            }
        }
        return digests;
    }
}
