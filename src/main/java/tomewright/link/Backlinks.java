package tomewright.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.model.Entry;
import tomewright.model.Source;

/** What refers to each entry. */
public final class Backlinks {
    /** An entry, with its source if it has one, or a page. */
    public record Referrer(
            String title,
            String address,
            boolean entry,
            @Nullable Source source) {}

    private final Map<String, List<Referrer>> byAddress = new HashMap<>();

    Backlinks() {}

    void add(Referrer referrer, Set<String> entries) {
        entries.stream()
                .filter(address -> !address.equals(referrer.address()))
                .forEach(address -> byAddress
                        .computeIfAbsent(address, none -> new ArrayList<>())
                        .add(referrer));
    }

    /** Entries by kind and name, then pages. */
    public List<Referrer> to(Entry entry) {
        return Collections.unmodifiableList(byAddress.getOrDefault(entry.url(), List.of()));
    }
}
