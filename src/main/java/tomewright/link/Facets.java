package tomewright.link;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.model.Entry;

/** Remembers entries' facets, since every list that an author asks for looks at all the entries of its kind. */
final class Facets {
    private final Map<String, Map<Entry.Id, List<Facet>>> byField = new ConcurrentHashMap<>();

    List<Facet> of(Field field, Entry entry) {
        return byField.computeIfAbsent(field.name(), none -> new ConcurrentHashMap<>())
                .computeIfAbsent(entry.id(), none -> Facet.of(field, entry));
    }
}
