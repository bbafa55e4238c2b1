package tomewright.export.obsidian;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.export.Volume;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** An entry's front matter. Each value is written as JSON, which is YAML too and leaves no doubt of its type. */
final class Properties {
    /** Obsidian gives these names meanings of its own. */
    private static final Set<String> RESERVED =
            Set.of("aliases", "tags", "cssclasses", "publish", "permalink", "image");

    private final Volume volume;
    private final Wording wording;
    private final Notes notes;

    Properties(Volume volume, Wording wording, Notes notes) {
        this.volume = volume;
        this.wording = wording;
        this.notes = notes;
    }

    String of(Entry entry) {
        Kind kind = volume.compendium().kind(entry);
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("name", entry.name());
        properties.put("kind", kind.id());
        Optional.ofNullable(entry.source()).ifPresent(source -> properties.put("source", source.name()));
        entry.fields().forEach((name, value) -> {
            Field field = kind.field(name);
            if (value instanceof Stat.Abilities abilities) {
                abilities.scores().forEach((ability, score) -> properties.put(Stat.word(ability), score.score()));
            } else if (!field.type().isLong() && !RESERVED.contains(name)) {
                properties.put(name, value(field, value, wording.of(kind)));
            }
        });
        boolean renamed = !("/" + notes.pathOf(entry.url()).orElseThrow()).endsWith("/" + entry.name());
        properties.put(
                "aliases",
                Stream.concat(renamed ? Stream.of(entry.name()) : Stream.empty(), entry.aliases().stream())
                        .toList());
        properties.put("tags", tags(kind, entry));
        return properties.entrySet().stream()
                .filter(property -> !property.getValue().equals(List.of()))
                .map(property ->
                        (property.getKey().matches("[a-z][a-z_]+") ? property.getKey() : json(property.getKey())) + ": "
                                + json(property.getValue()) + "\n")
                .collect(Collectors.joining("", "---\n", "---\n"));
    }

    /** What readers sort and filter by is a number. */
    private Object value(Field field, Value value, Wording words) {
        Value meaning = value.meaning();
        if (value instanceof Value.Items list) {
            return list.items().stream()
                    .map(item -> value(field.single(), item, words))
                    .toList();
        } else if (value instanceof Value.Flag flag) {
            return flag.value();
        } else if (value instanceof Value.Reference reference && reference.target() instanceof Target.Site site) {
            return notes.pathOf(site.address()).map(path -> "[[" + path + "]]").orElse(reference.name());
        } else if (meaning instanceof Value.Numeric
                || meaning instanceof Stat.Challenge
                || meaning instanceof Stat.ArmorClass
                || meaning instanceof Stat.HitPoints) {
            return JsonBytes.number(Facet.of(field, value).get(0).rank());
        }
        return words.text(field, value);
    }

    /** The kind, a nested tag for each index that the entry is in, and its own tags. */
    private static List<String> tags(Kind kind, Entry entry) {
        String top = Names.slug(kind.id());
        Stream<String> indexed = kind.indexes().stream()
                .flatMap(field -> Facet.of(field, entry).stream()
                        .map(facet -> top + "/" + Names.slug(field.name()) + "/" + Names.slug(facet.key())));
        // A tag cannot be all digits.
        Stream<String> own = Facet.of(kind.field("tags"), entry).stream()
                .map(facet -> Names.slug(facet.key()).replaceFirst("^(?=\\d+$)", "_"));
        return Stream.of(Stream.of(top), indexed, own)
                .flatMap(tags -> tags)
                .distinct()
                .toList();
    }

    private static String json(Object value) {
        return new String(JsonBytes.of(value), StandardCharsets.UTF_8);
    }
}
