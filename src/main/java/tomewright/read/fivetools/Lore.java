package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Value;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Figures;

/** An entity's story and pictures, which it holds itself, points to, or shares a name with. */
final class Lore {
    private final Index index;
    private final Set<Entity> used = Collections.newSetFromMap(new IdentityHashMap<>());

    Lore(Index index) {
        this.index = index;
    }

    /** The first picture becomes the entry's image, unless it has a caption to show. */
    void add(Property property, Conversion entity, String field) {
        List<Data> parts = parts(property, entity.data());
        List<Data> images = new ArrayList<>(
                parts.stream().flatMap(part -> part.get("images").stream()).toList());
        Stream.of("face", "symbolImg", "back")
                .map(entity.data()::get)
                .filter(Data::exists)
                .forEach(images::add);
        if (!images.isEmpty() && !images.get(0).isOn("title") && !images.get(0).isOn("credit")) {
            Data first = images.remove(0);
            Figures.picture(
                            first.get("href"),
                            entity.prose()
                                    .plain(first.get("altText").or(entity.data().get("name"))))
                    .ifPresent(image -> entity.fields().put("image", new Value.Picture(image)));
        }
        List<Block> story = new ArrayList<>();
        parts.forEach(part ->
                story.addAll(entity.prose().blocks(part.isObject() ? part.get("entries") : part, Depth.SECTION)));
        images.forEach(image -> story.addAll(entity.prose().blocks(image.with("type", "image"), Depth.BOXED)));
        entity.fields().append(field, story);
    }

    private List<Data> parts(Property property, Data data) {
        Data own = data.get("fluff");
        String key = property.lore();
        Stream<Data> references =
                own.exists() ? Stream.of(own.get("_" + key), own.get("_append" + key)) : Stream.of(data);
        List<Data> parts = new ArrayList<>(own.exists() ? List.of(own) : List.of());
        references
                .filter(Data::exists)
                .forEach(reference -> index.best(
                                index.named(key, reference.text("name"))
                                        .filter(lore -> own.exists() || index.isFrom(lore, reference.text("source")))
                                        .sorted(Comparator.comparing(lore -> unlike(lore, data))),
                                reference.text("source"))
                        .ifPresent(lore -> {
                            used.add(lore);
                            parts.add(lore.data());
                        }));
        return parts;
    }

    /** Subclasses of one name may each have their own lore. */
    private static long unlike(Entity lore, Data entity) {
        return Stream.of("className", "classSource")
                .filter(key -> !lore.says(key, entity.text(key)))
                .count();
    }

    /** The stories that no entry has shown. Lore that other lore copies is known by the entries that the two share. */
    List<Entity> unused() {
        Set<Node> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        used.forEach(lore -> lore.data().get("entries").stream().forEach(entry -> shown.add(entry.node())));
        return index.all().stream()
                .filter(entity -> entity.property().endsWith("Fluff") && !used.contains(entity))
                .filter(lore -> lore.data().has("entries") || lore.data().has("images"))
                .filter(lore -> lore.data().get("entries").stream().noneMatch(entry -> shown.contains(entry.node())))
                .toList();
    }
}
