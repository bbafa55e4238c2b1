package tomewright.read.fivetools.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tomewright.dice.Notation;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Inline;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Translation;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.raw.Node;

class StandInTest {
    private static final Position HERE = Position.of("hag.yaml");

    private final Shelf shelf = new Shelf();

    StandInTest() {
        var scores = new TreeMap<>(Map.of(Stat.Ability.DEX, new Stat.Score(14, 2)));
        shelf.add(draft(
                "Crone",
                null,
                Map.of(
                        "abilities", new Stat.Abilities(scores),
                        "challenge", new Stat.Challenge(0.25, 50, 2),
                        "size", new Value.Choice("large", "Large"),
                        "hit_points", new Stat.HitPoints(9, null))));
        shelf.add(draft(
                "Hag",
                new Target.Named(null, "Crone", null, HERE),
                Map.of(
                        "senses", new Value.Items(List.of(new Value.Text("passive Perception 9"))),
                        "traits", new Value.Blocks(List.of(block("Sly", "It hides."))),
                        "legendary_actions",
                                new Value.Blocks(List.of(block("", "It acts twice."), block("Hop", "It hops."))),
                        "actions",
                                new Value.Blocks(List.of(
                                        block("Claw", "The hag has +4 to hit for 1d6 + 2, DC 11."),
                                        block("Spit", "It spits."))))));
    }

    @Test
    void holdsOnlyWhatChanged() {
        Data copy = shelf.modify("""
                '_': [{'mode': 'addSkills', 'skills': {'stealth': 2}}, {'mode': 'maxSize', 'max': 'H'}],
                'hp': {'mode': 'scalarMultProp', 'prop': 'average', 'scalar': 2}, 'trait': 'remove'""");
        assertThat(copy.members()).containsOnlyKeys("name", "source", "_copy", "hp", "skill", "trait");
        assertThat(Stream.of("_copy", "hp", "skill", "trait").map(key -> Shelf.show(copy.get(key))))
                .containsExactly("{name: Hag, source: srd}", "{average: 18}", "{stealth: +6}", "null");
        assertThat(shelf.messages()).isEmpty();
    }

    @Test
    void editsProseAndItsRolls() {
        Data copy = shelf.modify("""
                'action': {'mode': 'removeArr', 'names': 'Spit'},
                '*': [{'mode': 'replaceTxt', 'replace': 'the hag(.*)1d6', 'with': '{@b Meg}$12d8', 'flags': 'i'},
                      {'mode': 'scalarAddHit', 'scalar': 3}, {'mode': 'scalarAddDc', 'scalar': 1}]""");
        assertThat(copy.members()).containsOnlyKeys("name", "source", "_copy", "action");
        assertThat(copy.get("action").items()).hasSize(1);
        var prose = (Node.Typed)
                copy.get("action").items().get(0).get("entries").items().get(0).node();
        assertThat(prose.value())
                .isEqualTo(new Value.Prose(
                        block("", "Meg has +7 to hit for 2d8 + 2, DC 12.").text()));
    }

    @Test
    void keepsTogetherWhatIsReadIntoOneField() {
        Data copy = shelf.modify("""
                '_': {'mode': 'addSenses', 'senses': {'type': 'darkvision', 'range': 60}},
                'legendary': {'mode': 'appendArr', 'items': {'name': 'Skip'}}""");
        assertThat(Stream.of("senses", "passive", "legendaryHeader", "legendary")
                        .map(key -> Shelf.show(copy.get(key))))
                .containsExactly(
                        "[darkvision 60 ft.]",
                        "9",
                        "[It acts twice.]",
                        "[{name: Hop, entries: [It hops.]}, {name: Skip}]");
    }

    @Test
    void servesACopyOfACopyAndWarnsOfWhatIsMissed() {
        shelf.add(
                "{'name': 'B', '_copy': {'name': 'Hag', '_mod': {'action': {'mode': 'removeArr', 'names': 'Claw'}}}}");
        Data copy = shelf.resolve(
                "{'name': 'C', '_copy': {'name': 'B', '_mod': {'trait': {'mode': 'replaceArr', 'replace': 'x', 'items': 'y'}}}}");
        assertThat(Shelf.show(copy.get("action"))).isEqualTo("[{name: Spit, entries: [It spits.]}]");
        assertThat(Shelf.show(copy.get("trait"))).isEqualTo("[{name: Sly, entries: [It hides.]}, y]");
        assertThat(shelf.messages()).singleElement().asString().contains("finds no \"x\"");
    }

    private static Value.NamedBlock block(String name, String text) {
        return new Value.NamedBlock(name, List.of(new Block.Paragraph(Inline.withRolls(text, Notation.FOUNDRY))));
    }

    private static Draft draft(String name, Target.@Nullable Named original, Map<String, Value> values) {
        return new Draft(
                "creature",
                name,
                "srd",
                null,
                original,
                new Draft.Fields(values, Set.of()),
                false,
                true,
                HERE,
                Translation.NONE);
    }
}
