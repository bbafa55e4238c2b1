package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** Spells as lines of links: those of a journal's list, and those of an actor. */
final class SpellLists {
    private SpellLists() {}

    /** A journal's page of type {@code spells}, by level. Spells that the project lacks come last. */
    static List<Block> ofPage(Scope scope) {
        Map<Integer, List<Inline>> byLevel = new TreeMap<>();
        List<Data> uuids = scope.system().get("spells").stream().toList();
        uuids.stream()
                .flatMap(uuid -> scope.find(uuid.text()).stream())
                .sorted(Comparator.comparing(spell -> Names.sortKey(spell.name())))
                .forEach(spell -> byLevel.computeIfAbsent(level(spell), none -> new ArrayList<>())
                        .add(scope.link(spell)));
        scope.system().get("unlinkedSpells").stream()
                .forEach(spell -> byLevel.computeIfAbsent(
                                spell.at("system.level").integer(0), none -> new ArrayList<>())
                        .add(new Inline.Text(spell.text("name"))));
        List<Block> blocks = new ArrayList<>();
        byLevel.forEach((level, spells) -> {
            blocks.add(new Block.Heading(2, Inline.text(title(level, scope.words()))));
            blocks.add(new Block.Paragraph(commas(spells)));
        });
        List<Data> absent =
                uuids.stream().filter(uuid -> scope.find(uuid.text()).isEmpty()).toList();
        if (!absent.isEmpty()) {
            blocks.add(new Block.Paragraph(scope.words()
                    .line(
                            "spells.absent",
                            List.of(Inline.text(String.valueOf(absent.size())), List.of(scope.link(absent.get(0)))))));
        }
        return blocks;
    }

    /** The spells of an actor that none of its features names. */
    static List<Block> unlisted(Scope scope) {
        Document actor = scope.document();
        String features = actor.children("feat")
                .map(feature -> feature.description().text())
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        Map<String, List<Inline>> groups = new LinkedHashMap<>();
        actor.children("spell")
                .filter(spell -> !spell.data().isOn("flags.dnd5e.cachedFor"))
                .filter(spell -> Stream.of(spell.id(), spell.name())
                        .noneMatch(mark -> !mark.isEmpty() && features.contains(mark.toLowerCase(Locale.ROOT))))
                .sorted(Comparator.comparingInt(SpellLists::level))
                .forEach(spell -> groups.computeIfAbsent(group(spell, scope.words()), none -> new ArrayList<>())
                        .add(scope.link(spell)));
        return groups.entrySet().stream()
                .<Block>map(group -> new Block.Paragraph(
                        scope.words().line("titled", List.of(Inline.text(group.getKey()), commas(group.getValue())))))
                .toList();
    }

    private static String group(Document spell, Words words) {
        int uses =
                Activity.itself(spell).formula(spell.system().text("uses.max")).integer();
        if (uses > 0) {
            return words.say("spells.daily", uses);
        }
        return Set.of("atwill", "innate").contains(spell.system().text("method"))
                ? words.say("spells.at_will")
                : title(level(spell), words);
    }

    private static int level(Document spell) {
        return spell.system().get("level").integer(0);
    }

    private static String title(int level, Words words) {
        return level == 0 ? words.say("spells.cantrips") : words.say("spells.level", level);
    }

    static List<Inline> commas(List<Inline> items) {
        var line = new InlineBuilder();
        for (int i = 0; i < items.size(); i++) {
            line.add(i == 0 ? "" : ", ").add(items.get(i));
        }
        return line.build();
    }
}
