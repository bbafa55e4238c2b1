package tomewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true. An example of a project's file has the file's path after its fence's language. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```\\w+ (\\S+)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+\\.(?:md|png|java))[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<Path> pagesWithExamples() throws IOException {
        return pages().stream()
                .filter(page -> EXAMPLE.matcher(read(page)).find())
                .toList();
    }

    /** They are added to a new project. A page may show one entry in several ways, which then share a name. */
    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void theExamplesOfAPageBuild(Path page, @TempDir Path folder) {
        SmallProject.run(folder, "init", folder.toString());
        var project = new SmallProject(folder);
        Matcher examples = EXAMPLE.matcher(read(page));
        List<String> languages = new ArrayList<>(List.of("en"));
        while (examples.find()) {
            project.file(examples.group(1), examples.group(2));
            if (examples.group(1).startsWith("site/lang/")) {
                languages.add(examples.group(1).replaceAll(".*/|\\.json", ""));
                project.file("site/site.yaml", "languages: " + languages);
            }
        }

        BuiltSite site = project.build();

        assertThat(site.status()).as(site.report()).isZero();
        assertThat(site.problems()).allMatch(problem -> problem.contains("\"Reed Song\" is at"));
    }

    @Test
    void everyExampleOfProseNamesItsFile() throws IOException {
        assertThat(pages())
                .allSatisfy(page ->
                        assertThat(read(page)).as(page.toString()).doesNotContainPattern("(?m)^```(markdown|rst)$"));
    }

    @Test
    void everyLinkLeadsToAFileAndEveryPageHasOne() throws IOException {
        Set<Path> linked = new HashSet<>(Set.of(Path.of("README.md")));
        for (Path page : pages()) {
            LINK.matcher(read(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                    .results()
                    .forEach(link ->
                            linked.add(page.resolveSibling(link.group(1)).normalize()));
        }

        assertThat(linked).allSatisfy(file -> assertThat(file).exists()).containsAll(pages());
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
