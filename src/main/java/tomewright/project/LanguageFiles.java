package tomewright.project;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import tomewright.language.Placeholders;
import tomewright.language.Strings;
import tomewright.problem.Problems;
import tomewright.raw.Json;
import tomewright.raw.Node;

/** Reads the strings of a language from folders of {@code LANG.json}. A later folder wins. */
final class LanguageFiles {
    private final Definitions files;
    private final OwnKindStrings ownKinds;
    private final List<SortedMap<String, Resource>> layers;
    private final Problems problems;
    private final List<Node.Mapping> english;

    LanguageFiles(
            Definitions files, OwnKindStrings ownKinds, List<SortedMap<String, Resource>> layers, Problems problems) {
        this.files = files;
        this.ownKinds = ownKinds;
        this.layers = layers;
        this.problems = problems;
        this.english = read("en");
    }

    /** English from every layer, and over it the language itself: {@code pt}, then {@code pt-BR}. */
    Strings strings(String language) {
        Strings strings = Strings.of(language, english, language.equals("en") ? english : read(language));
        Placeholders.check(strings, problems);
        return strings;
    }

    private List<Node.Mapping> read(String language) {
        List<Node.Mapping> found = new ArrayList<>();
        for (String tag :
                Stream.of(language.split("-", -1)[0], language).distinct().toList()) {
            layers.forEach(layer -> layer.forEach((name, file) -> {
                if (name.replace('_', '-').equalsIgnoreCase(tag + ".json")) {
                    files.parse(
                                    file,
                                    text -> Json.parse(text).stream()
                                            .map(node -> node.asMapping("a language file"))
                                            .map(strings -> ownKinds.fit(file, strings, tag))
                                            .toList())
                            .ifPresent(found::addAll);
                }
            }));
        }
        return found;
    }
}
