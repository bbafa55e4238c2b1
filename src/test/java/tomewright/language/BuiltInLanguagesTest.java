package tomewright.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.SmallProject;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.problem.Problems;
import tomewright.project.Project;

class BuiltInLanguagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"fr", "de", "es"})
    void aLanguageHasTheKeysAndPlaceholdersOfEnglish(String language) {
        Strings strings = open(language).strings();
        Map<String, Set<String>> english = placeholders(strings.english());
        Map<String, Set<String>> own = placeholders(strings.ownPhrases());

        assertThat(english.keySet().stream().filter(key -> !own.containsKey(key)))
                .as("missing keys")
                .isEmpty();
        assertThat(own.keySet().stream().filter(key -> !english.containsKey(key)))
                .as("keys that English lacks")
                .isEmpty();
        english.forEach((key, names) -> assertThat(own.get(key)).as(key).isEqualTo(names));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fr", "de", "es"})
    void everyKindFieldAndListedChoiceIsTranslated(String language) {
        Project project = open(language);
        Strings strings = project.strings();
        for (Kind kind : project.kinds().all()) {
            String key = "kind." + kind.id();
            assertThat(strings.translates(key + ".one", kind.label())).as(key).isTrue();
            assertThat(strings.translates(key + ".other", kind.plural()))
                    .as(key)
                    .isTrue();
            kind.fields().stream().flatMap(BuiltInLanguagesTest::withParts).forEach(field -> {
                assertThat(Stream.of("field." + field.name(), key + ".field." + field.name()))
                        .anyMatch(label ->
                                field.label() == null ? strings.own(label) : strings.translates(label, field.label()));
                for (String id : field.single().rules().values()) {
                    assertThat(new Terms(strings).keys(field.single(), id)).anyMatch(strings::own);
                }
            });
        }
    }

    private static Stream<Field> withParts(Field field) {
        return Stream.concat(Stream.of(field), field.parts().values().stream());
    }

    /** By key, leaving out what holds no words and what only some grammars need. */
    private static Map<String, Set<String>> placeholders(Collection<Phrase> phrases) {
        Map<String, Set<String>> found = new TreeMap<>();
        for (Phrase phrase : phrases) {
            if (!phrase.key().matches("(vocabulary|parts|gender)\\..*|choice\\..*\\.[mfn]")) {
                Phrase plain = new Phrase(phrase.key(), phrase.text().replaceAll(":\\w+}", "}"), phrase.position());
                found.computeIfAbsent(phrase.stem(), key -> new TreeSet<>()).addAll(plain.placeholders());
            }
        }
        return found;
    }

    private Project open(String language) {
        new SmallProject(folder).file("site/site.yaml", "languages: [" + language + "]");
        return Project.open(folder, path -> false, new Problems());
    }
}
