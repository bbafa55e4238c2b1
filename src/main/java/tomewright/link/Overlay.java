package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Rewriter;
import tomewright.model.Stat;
import tomewright.model.Translation;
import tomewright.model.Value;

/** Lays a translation over its original. It gives what differs, and inherits the rest. */
final class Overlay {
    private Overlay() {}

    /** The entry in a language, which knows its names in all the others. */
    static Draft entry(
            Kind kind, Draft original, Map<String, Draft> translations, String language, String originalLanguage) {
        Map<String, String> names = new TreeMap<>(Map.of(originalLanguage, original.name()));
        translations.forEach((tag, translation) ->
                names.compute(tag, (same, old) -> translation.name().isEmpty() ? old : translation.name()));
        Draft own = translations.get(language);
        if (own == null) {
            return original.with(original.fields(), new Translation(names, Set.of()));
        }
        Map<String, Value> values = new LinkedHashMap<>(own.fields().values());
        values.replaceAll((field, value) ->
                value(kind.field(field), original.fields().values().get(field), value));
        return new Draft(
                original.kind(),
                names.getOrDefault(language, original.name()),
                original.source(),
                requireNonNullElse(original.slug(), original.name()),
                original.original(),
                new Draft.Fields(values, Set.of()).over(original.fields()),
                original.inline(),
                original.sound() && own.sound(),
                own.position(),
                new Translation(names, Set.copyOf(values.keySet())));
    }

    /** Only English is parsed, so what a value means stays the original's where the translation has just words. */
    private static Value value(Field field, @Nullable Value original, Value own) {
        if (own instanceof Value.Worded words
                && words.understood() == null
                && original != null
                && original.meaning() instanceof Stat meaning) {
            return new Value.Worded(words.text(), meaning);
        } else if (own instanceof Stat.Components said && original instanceof Stat.Components meant) {
            return new Stat.Components(
                    said.verbal(), said.somatic(), said.material(), said.materials(), meant.cost(), meant.consumed());
        } else if (own instanceof Value.Scaling said && original instanceof Value.Scaling meant) {
            var levels = new TreeMap<>(meant.levels());
            levels.putAll(said.levels());
            return new Value.Scaling(
                    said.text().isEmpty() ? meant.text() : said.text(),
                    said.formula() == null ? meant.formula() : said.formula(),
                    Collections.unmodifiableSortedMap(levels));
        } else if (own instanceof Value.Parts said && original instanceof Value.Parts meant) {
            Map<String, Value> parts = new LinkedHashMap<>(meant.parts());
            said.parts()
                    .forEach((key, part) ->
                            parts.put(key, value(field.part(key), meant.parts().get(key), part)));
            return new Value.Parts(Collections.unmodifiableMap(parts));
        } else if (own instanceof Value.Blocks said && original instanceof Value.Blocks meant) {
            return blocks(meant.blocks(), said.blocks());
        } else if (own instanceof Value.Items said && original instanceof Value.Items meant) {
            return items(field.single(), meant.items(), said.items());
        }
        return words(field, original, own);
    }

    /** A translator's words are shown, and the original's go on serving filters and indexes. */
    private static Value words(Field field, @Nullable Value original, Value own) {
        if (own instanceof Value.Text said && original instanceof Value.Text meant) {
            return new Value.Text(said.text(), meant.key());
        } else if (own instanceof Value.Reference said && original instanceof Value.Reference meant) {
            return new Value.Reference(said.name(), meant.written(), said.target());
        } else if (own instanceof Value.Choice said
                && original instanceof Value.Choice meant
                && !said.id().equals(meant.id())
                && !field.rules().values().contains(said.id())) {
            return new Value.Choice(meant.id(), said.spelling(), true);
        }
        return own;
    }

    /** As many items as the original has are matched by their order, apart from those that both lists have. */
    private static Value items(Field field, List<Value> originals, List<Value> own) {
        if (originals.size() != own.size()) {
            return new Value.Items(own);
        }
        Function<Value, List<String>> keys =
                item -> Facet.of(field, item).stream().map(Facet::key).toList();
        Set<List<String>> shared = own.stream().map(keys).collect(Collectors.toCollection(HashSet::new));
        shared.retainAll(originals.stream().map(keys).collect(Collectors.toSet()));
        shared.remove(List.<String>of());
        Iterator<Value> unmatched = originals.stream()
                .filter(item -> !shared.contains(keys.apply(item)))
                .iterator();
        List<Value> items = new ArrayList<>();
        for (Value item : own) {
            boolean translated = !shared.contains(keys.apply(item)) && unmatched.hasNext();
            items.add(translated ? value(field, unmatched.next(), item) : item);
        }
        return new Value.Items(List.copyOf(items));
    }

    /** As many blocks as the original has are matched by their order, and so keep their levels. */
    private static Value blocks(List<Value.NamedBlock> originals, List<Value.NamedBlock> own) {
        boolean matched = originals.size() == own.size()
                && own.stream().allMatch(block -> block.levels().isEmpty());
        return new Value.Blocks(
                !matched
                        ? own
                        : IntStream.range(0, own.size())
                                .mapToObj(at -> new Value.NamedBlock(
                                        own.get(at).name(),
                                        own.get(at).text().isEmpty()
                                                ? originals.get(at).text()
                                                : own.get(at).text(),
                                        originals.get(at).levels(),
                                        null))
                                .toList());
    }

    /** A page keeps its original's labels and its place above other pages, if it does not repeat them. */
    static Page page(Page original, Page own) {
        if (own.body().isEmpty()) {
            return new Page(own.address(), own.title(), own.description(), original.body(), original.position());
        }
        List<Block> given = structure(own.body());
        Set<String> labels = given.stream()
                .filter(Block.Label.class::isInstance)
                .map(label -> Names.key(((Block.Label) label).name()))
                .collect(Collectors.toSet());
        List<Block> body = new ArrayList<>(own.body());
        List<Block> inherited = structure(original.body());
        body.addAll(
                0,
                inherited.stream()
                        .filter(block ->
                                block instanceof Block.Label label && !labels.contains(Names.key(label.name())))
                        .toList());
        if (given.stream().noneMatch(Block.Contents.class::isInstance)) {
            inherited.stream().filter(Block.Contents.class::isInstance).forEach(body::add);
        }
        return new Page(own.address(), own.title(), own.description(), List.copyOf(body), own.position());
    }

    private static List<Block> structure(List<Block> body) {
        List<Block> found = new ArrayList<>();
        new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                if (block instanceof Block.Label || block instanceof Block.Contents) {
                    found.add(block);
                }
                block.rewrite(this);
            }
        }.blocks(body);
        return found;
    }
}
