package tomewright.read.fivetools.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.raw.Data;

class CopierTest {
    private final Shelf shelf = new Shelf();

    @Test
    void inheritsAllButWhatBelongsToOnePrinting() {
        shelf.add("{'name': 'A', 'str': 1, 'dex': 2, 'page': 3, 'environment': ['fen'], '_versions': [{'name': 'V'}]}");
        assertThat(Shelf.show(shelf.resolve("{'name': 'B', 'dex': null, '_copy': {'name': 'A'}}")))
                .isEqualTo("{name: B, str: 1, dex: null}");
        assertThat(shelf.resolve("{'_copy': {'name': 'A', '_preserve': {'page': true}}}")
                        .members())
                .containsOnlyKeys("name", "str", "dex", "page");
        assertThat(shelf.resolve("{'_copy': {'name': 'A', '_preserve': {'*': true}}}")
                        .members())
                .containsOnlyKeys("name", "str", "dex", "page", "environment");
    }

    @Test
    void worksEachCopyOutOnce() {
        Data original = shelf.add("{'name': 'A'}");
        Data copy = shelf.add("{'name': 'B', '_copy': {'name': 'A'}}");
        assertThat(shelf.copier.resolve("monster", original)).isSameAs(original);
        assertThat(shelf.copier.resolve("monster", copy)).isSameAs(shelf.copier.resolve("monster", copy));
    }

    @Test
    void appliesTemplatesUnderTheCopysOwnProperties() {
        shelf.add("{'name': 'A', 'type': 'beast', 'int': 2}");
        shelf.add("monsterTemplate", """
                {'name': 'Ghostly', 'apply': {'_root': {'type': 'undead', 'int': 6}, '_mod': {
                  'trait': [{'mode': 'removeArr', 'names': 'Warm'}, {'mode': 'appendArr', 'items': '<$name$> fades'}]}}}""");
        Data copy = shelf.resolve(
                "{'name': 'B', 'int': 9, '_copy': {'name': 'A', '_trait': {'name': 'Ghostly'}, '_templates': [{'name': 'X'}]}}");
        assertThat(Shelf.show(copy)).isEqualTo("{name: B, type: undead, int: 9, trait: [B fades]}");
        assertThat(shelf.messages()).singleElement().asString().contains("WARNING there is no template called \"X\"");
    }

    @Test
    void leavesAnAbsentOriginalToLinkingAndShowsWhatIsAdded() {
        shelf.add("""
                {'name': 'B', '_copy': {'name': 'Lich', 'source': 'MM', '_mod': {
                  '*': {'mode': 'replaceTxt', 'replace': 'lich', 'with': 'x'}, '_': {'mode': 'addAllSaves', 'saves': 1},
                  'action': [{'mode': 'removeArr', 'names': 'y'}, {'mode': 'replaceArr', 'replace': 'z', 'items': 'Drip'}]}}}""");
        Data copy = shelf.resolve("{'name': 'C', 'source': 'Fen', '_copy': {'name': 'B'}}");
        assertThat(Shelf.show(copy))
                .isEqualTo("{name: C, source: Fen, _copy: {name: Lich, source: MM}, action: [Drip]}");
        assertThat(shelf.messages()).isEmpty();
    }

    @Test
    void printsACycleOnce() {
        Data first = shelf.add("{'name': 'A', '_copy': {'name': 'B'}}");
        shelf.add("{'name': 'B', '_copy': {'name': 'A'}}");
        assertThat(shelf.resolve("{'name': 'C', '_copy': {'name': 'A'}}").has("_copy"))
                .isFalse();
        assertThat(shelf.copier.resolve("monster", first).has("_copy")).isFalse();
        assertThat(shelf.messages()).containsExactly("ERROR these entries copy each other: A → B → A");
    }

    @Test
    void refusesALongChainOnce() {
        shelf.add("{'name': '0'}");
        for (int i = 1; i <= 20_000; i++) {
            shelf.add("{'name': '" + i + "', '_copy': {'name': '" + (i - 1) + "'}}");
        }
        shelf.resolve("{'_copy': {'name': '20000'}}");
        assertThat(shelf.messages()).containsExactly("ERROR this chain of copies is longer than the limit of 32 steps");
    }

    @Test
    @Timeout(20)
    void refusesTextThatMultiplies() {
        shelf.add("{'name': 'Hag', 'trait': ['aaaa']}");
        shelf.modify("'trait': [" + "{'mode': 'replaceTxt', 'replace': '.+', 'with': '$&$&'},".repeat(60) + "]");
        assertThat(shelf.messages()).singleElement().asString().startsWith("ERROR the modifications of this copy add");
    }

    @Test
    @Timeout(20)
    void refusesTooManyCopiesOfMuchText() {
        shelf.add("{'name': 'Hag', 'trait': ['" + "a".repeat(1_000_000) + "']}");
        IntStream.range(0, 100).forEach(i -> shelf.modify(""));
        assertThat(shelf.messages()).singleElement().asString().contains("ERROR", "the copies hold more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_abstract", "_template"})
    void spellsOutVersions(String key) {
        Data drake = shelf.add("""
                {'name': 'Drake', 'page': 4, 'trait': ['Scales'], '_versions': [
                  {'name': 'Bare', '_preserve': {}, '_mod': {'trait': 'remove'}},
                  {'KEY': {'name': '{{hue}} Drake', '_mod': {'trait': {'mode': 'appendArr', 'items': '{{hue}} fire'}}},
                   '_implementations': [{'_variables': {'hue': 'Red'}, 'page': 5}, {'_variables': {'hue': 'Blue'}}]}]}
                """.replace("KEY", key));
        assertThat(shelf.copier.versions("monster", drake))
                .map(Shelf::show)
                .containsExactly(
                        "{name: Bare, trait: null}",
                        "{name: Red Drake, page: 5, trait: [Scales, Red fire]}",
                        "{name: Blue Drake, page: 4, trait: [Scales, Blue fire]}");
        assertThat(shelf.messages()).isEmpty();
    }
}
