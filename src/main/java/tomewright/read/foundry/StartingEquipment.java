package tomewright.read.foundry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.raw.Data;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** What a class starts with. Its entries form a tree: each names the {@code AND} or {@code OR} that holds it. */
record StartingEquipment(Scope scope) {
    private static final int MOST_ENTRIES = 100;

    /** Nothing for a 2014 class, whose description lists it, or if the project lacks an item and so its name. */
    List<Block> blocks() {
        List<Data> all = entries().toList();
        boolean named = all.stream()
                .filter(entry -> entry.text("type").equals("linked"))
                .allMatch(entry -> scope.find(entry.text("key")).isPresent());
        // With an id of its own for each, no group can hold itself.
        boolean tree = all.stream()
                        .map(entry -> entry.text("_id"))
                        .filter(id -> !id.isEmpty())
                        .distinct()
                        .count()
                == all.size();
        if (!scope.document().isModern() || all.isEmpty() || all.size() > MOST_ENTRIES || !named || !tree) {
            return List.of();
        }
        List<Inline> items = group("", false);
        List<Inline> gold =
                Inline.text(scope.words().say("coin.gp", scope.system().text("wealth")));
        return List.of(new Block.Paragraph(
                scope.system().isOn("wealth") ? scope.words().line("or_last", List.of(items, gold)) : items));
    }

    private Stream<Data> entries() {
        return scope.system().get("startingEquipment").stream();
    }

    private List<Inline> group(String id, boolean choice) {
        return entries()
                .filter(entry -> entry.text("group").equals(id))
                .sorted(Comparator.comparingInt(entry -> entry.get("sort").integer(0)))
                .map(this::entry)
                .filter(line -> !line.isEmpty())
                .reduce((first, second) -> choice
                        ? scope.words().line("or", List.of(first, second))
                        : new InlineBuilder().add(first).add(", ").add(second).build())
                .orElse(List.of());
    }

    private List<Inline> entry(Data entry) {
        Words words = scope.words();
        String key = entry.text("key");
        int count = entry.get("count").integer(1);
        String times = count > 1 ? count + " × " : "";
        return switch (entry.text("type")) {
            case "AND", "OR" -> group(entry.text("_id"), entry.text("type").equals("OR"));
            case "currency" ->
                Inline.text(
                        words.find("coin." + key).isPresent() ? words.say("coin." + key, count) : count + " " + key);
            case "linked" ->
                new InlineBuilder().add(times).add(scope.link(entry.get("key"))).build();
            case "focus" -> Inline.text(times + Traits.proficiency(key + "Focus", words));
            default -> Inline.text(times + Traits.proficiency(key, words));
        };
    }
}
