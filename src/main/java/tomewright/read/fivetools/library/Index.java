package tomewright.read.fivetools.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Names;

/** Entities in the order of their files, found by property and name. */
public final class Index {
    private record Key(String property, String name) {}

    /** Besides its name, an entity may be known by one of these. */
    private static final List<String> OTHER_NAMES = List.of("shortName", "abbreviation", "id");

    private final List<Entity> entities;
    private final Map<String, List<Entity>> byProperty;
    private final Map<Key, List<Entity>> byName = new HashMap<>();
    private final Meta meta;

    public Index(List<Entity> entities, Meta meta) {
        this.entities = List.copyOf(entities);
        this.byProperty = entities.stream().collect(Collectors.groupingBy(Entity::property));
        this.meta = meta;
        entities.forEach(entity -> add(entity.name(), entity));
        for (Entity entity : entities) {
            if (!entity.property().equals("monster")) {
                OTHER_NAMES.forEach(key -> add(entity.data().text(key), entity));
            }
        }
    }

    private void add(String name, Entity entity) {
        if (!name.isEmpty()) {
            byName.computeIfAbsent(new Key(entity.property(), Names.key(name)), none -> new ArrayList<>(1))
                    .add(entity);
        }
    }

    public Meta meta() {
        return meta;
    }

    public List<Entity> all() {
        return entities;
    }

    public List<Entity> all(String property) {
        return byProperty.getOrDefault(property, List.of());
    }

    public Stream<Entity> named(String property, String name) {
        return byName.getOrDefault(new Key(property, Names.key(name)), List.of()).stream();
    }

    /** The entity of a name: the one from the source, or else the first. */
    public Optional<Entity> find(String property, String name, String source) {
        return best(named(property, name), source);
    }

    public Optional<Entity> best(Stream<Entity> candidates, String source) {
        return candidates.min(Comparator.comparing(entity -> !isFrom(entity, source)));
    }

    public boolean isFrom(Entity entity, String source) {
        return meta.sourceId(entity.source()).equalsIgnoreCase(meta.sourceId(source));
    }
}
