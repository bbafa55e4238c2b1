package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Asks {@code search.js} itself. */
class SearchRankingTest extends BrowserTest {
    @BeforeEach
    void write() {
        project.file("content/spells/all.yaml", """
                        - {name: Will, level: 0, text: A wish of yours.}
                        - {name: Heron's Stride, level: 1, aliases: [Stilt Step], text: You will wade as you will.}
                        - {name: Sky Lance, level: 3, classes: [wizard], text: Lightning strikes one foe.}
                        - {name: Storm Crown, level: 6, classes: [wizard], text: Lightning and more lightning for 3 rounds.}
                        - {name: Thunder Reed, level: 3, classes: [druid], ritual: yes, text: Lightning runs along a reed.}
                        - {name: Écume, level: 2, text: The water is black and the foam is cold.}
                        - {name: Well Sight, level: 2, text: "Cold, black water shows a regenerating vision."}
                        - {name: 大火球, level: 3, text: 火焰从指尖飞出}
                        """)
                .file("content/creatures/all.yaml", """
                        - {name: Marsh Wolf, type: beast, cr: 1/4}
                        - {name: Marsh Wolf Pack, type: beast, cr: 4}
                        - {name: Bog Body, type: undead, cr: 1/4}
                        - {name: Bell Ringer, type: undead, cr: 4, text: It rings 1 bell of 4.}
                        - {name: Will-o'-Wisp, type: fey}
                        """)
                .file("content/pond.rst", "Pond\n====\n\n.. creature:: Secret Newt\n   :inline:\n");
    }

    @Test
    void namesComeFirstHoweverTheyAreTyped() {
        open("");
        Map.ofEntries(
                        Map.entry("will", "Will"),
                        Map.entry("will o wisp", "Will-o'-Wisp"),
                        Map.entry("herons stride", "Heron's Stride"),
                        Map.entry("HERON’S STRIDE", "Heron's Stride"),
                        Map.entry("stilt step", "Heron's Stride"),
                        Map.entry("skylance", "Sky Lance"),
                        Map.entry("wolf marsh", "Marsh Wolf"),
                        Map.entry("marsh wolves", "Marsh Wolf"),
                        Map.entry("bog bodies", "Bog Body"),
                        Map.entry("strom crown", "Storm Crown"),
                        Map.entry("thudner", "Thunder Reed"),
                        Map.entry("ecume", "Écume"),
                        Map.entry("火球", "大火球"),
                        Map.entry("+sky -lance:", "Sky Lance"))
                .forEach((query, name) ->
                        assertThat(names(query)).as(query).first().isEqualTo(name));
    }

    @Test
    void theNamesOfRanksAreFound() {
        project.file("site/kinds/rite.yaml", "fields: {guilds: ranks}")
                .file("content/rites/a.yaml", "{name: Tide Call, guilds: Cooper 2}");
        open("");

        assertThat(names("cooper")).containsExactly("Tide Call");
    }

    @Test
    void aHitStaysAtEveryKeystroke() {
        open("");
        IntStream.rangeClosed(1, 12)
                .mapToObj(length -> "thunder reed".substring(0, length))
                .forEach(typed -> assertThat(names(typed)).as(typed).contains("Thunder Reed"));
        IntStream.rangeClosed(3, 12)
                .mapToObj(length -> "regenerating".substring(0, length))
                .forEach(typed -> assertThat(names(typed)).as(typed).contains("Well Sight"));
    }

    @Test
    void typedFieldsCount() {
        open("");
        assertThat(names("level 3 wizard lightning")).first().isEqualTo("Sky Lance");
        assertThat(names("3rd-level druid")).first().isEqualTo("Thunder Reed");
        assertThat(names("cr 1/4 undead")).first().isEqualTo("Bog Body");
    }

    @Test
    void nearWordsAreFavouredQuotesAskForAPhraseAndNotEveryWordMustMatch() {
        open("");
        assertThat(names("black water")).containsExactly("Well Sight", "Écume");
        assertThat(names("\"black water\"")).containsExactly("Well Sight");
        assertThat(names("“water black”")).isEmpty();
        assertThat(names("foam xylophone")).containsExactly("Écume");
        assertThat(names("指尖")).containsExactly("大火球");
        assertThat(names("secret newt")).isEmpty();
        assertThat(names("constructor __proto__")).isEmpty();
    }

    @Test
    void filtersNarrowByKindAndFacet() {
        open("");
        assertThat(names("will", Map.of("kind", "creature"))).containsExactly("Will-o'-Wisp");
        assertThat(names("lightning", Map.of("level", 3, "classes", List.of("Wizard", "bard"))))
                .containsExactly("Sky Lance");
        assertThat(names("lightning", Map.of("ritual", true))).containsExactly("Thunder Reed");
        assertThat(names("marsh", Map.of("challenge", 0.25))).containsExactly("Marsh Wolf");
        assertThat(names("", Map.of("type", "undead"))).containsExactly("Bell Ringer", "Bog Body");
    }

    @Test
    void oneNameInManySourcesDoesNotCrowdOutTheRest() {
        project.file(
                "content/creatures/more.yaml",
                IntStream.range(0, 12)
                        .mapToObj(i -> "- {name: Marsh Wolf, source: book" + i + "}\n")
                        .collect(Collectors.joining()));
        open("");

        assertThat(names("marsh wolf").subList(0, 2)).containsExactly("Marsh Wolf", "Marsh Wolf Pack");
        assertThat(hits("marsh wolf", Map.of("source", "book7"), "source")).containsExactly("book7");
    }

    @Test
    void nothingIsFetchedTwiceAndOnlyWhatIsNeeded() {
        project.file(
                "content/items/many.yaml",
                IntStream.range(0, 400)
                        .mapToObj(
                                i -> "- {name: Pebble " + i + ", text: " + ("grey" + i + " stone ").repeat(20) + "}\n")
                        .collect(Collectors.joining()));
        open("");
        names("sky lance");
        names("sky lance");
        names("lance");

        List<String> shards = host.requests().stream()
                .map(Host.Request::path)
                .filter(path -> path.startsWith("search/shards/"))
                .toList();
        assertThat(shards)
                .doesNotHaveDuplicates()
                .isNotEmpty()
                .hasSizeLessThan(
                        project.root().resolve("public/search/shards").toFile().list().length / 2);
    }

    private List<Object> names(String query) {
        return names(query, Map.of());
    }

    private List<Object> names(String query, Map<String, Object> filters) {
        return hits(query, filters, "name");
    }

    private List<Object> hits(String query, Map<String, Object> filters, String property) {
        String script =
                "async ([url, query, filters, property]) => (await (await import(url)).search(query, { limit: 5, filters })).map((hit) => hit[property])";
        return new ArrayList<>(
                (List<?>) page.evaluate(script, List.of(host.url("search/search.js"), query, filters, property)));
    }
}
