package tomewright.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.model.Entry;
import tomewright.model.Source;
import tomewright.model.Target;
import tomewright.model.Value;

/** What refers to each entry. */
public final class Backlinks {
    /** An entry, with its source if it has one, or a page. */
    public record Referrer(
            String title,
            String address,
            boolean entry,
            @Nullable Source source) {
        public static Referrer of(Entry entry) {
            return new Referrer(entry.name(), entry.url(), true, entry.source());
        }
    }

    private final Map<String, List<Referrer>> byAddress = new HashMap<>();
    private final Map<String, List<Entry.Id>> listed = new HashMap<>();

    Backlinks() {}

    /** Where an entry is listed, it does not count as a mention too. */
    void add(Kind kind, Resolved<Entry> linked) {
        Entry entry = linked.document();
        Set<String> owners = kind.fieldsThatAre(Field.Trait.LISTED).stream()
                .flatMap(field -> targets(entry.fields().get(field.name())))
                .filter(address -> !address.equals(entry.url()))
                .collect(Collectors.toSet());
        owners.forEach(owner ->
                listed.computeIfAbsent(owner, none -> new ArrayList<>()).add(entry.id()));
        Set<String> mentioned = new HashSet<>(linked.referred());
        mentioned.removeAll(owners);
        add(Referrer.of(entry), mentioned);
    }

    private static Stream<String> targets(@Nullable Value value) {
        if (value instanceof Value.Items list) {
            return list.items().stream().flatMap(Backlinks::targets);
        }
        return value instanceof Value.Reference reference && reference.target() instanceof Target.Site site
                ? Stream.of(site.address())
                : Stream.empty();
    }

    void add(Referrer referrer, Set<String> entries) {
        entries.stream()
                .filter(address -> !address.equals(referrer.address()))
                .forEach(address -> byAddress
                        .computeIfAbsent(address, none -> new ArrayList<>())
                        .add(referrer));
    }

    /** The entries that name this one in a field that is {@code listed}, by kind and name. */
    public List<Entry.Id> listedOn(Entry entry) {
        return entry.address() == null
                ? List.of()
                : Collections.unmodifiableList(listed.getOrDefault(entry.url(), List.of()));
    }

    /** Entries by kind and name, then pages. */
    public List<Referrer> to(Entry entry) {
        return Collections.unmodifiableList(byAddress.getOrDefault(entry.url(), List.of()));
    }
}
