package tomewright.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.model.Draft;
import tomewright.model.Names;
import tomewright.model.Source;

/** The project's sources in their order, found by id, abbreviation or name. */
final class SourceTable {
    private final List<Source> all = new ArrayList<>();
    private final Map<String, Source> byKey = new HashMap<>();
    private final IdentityHashMap<Source, Integer> ranks = new IdentityHashMap<>();

    SourceTable(List<Source> declared, List<Draft> drafts) {
        declared.forEach(this::add);
        for (Source source : declared) {
            byKey.putIfAbsent(Names.key(source.shortName()), source);
            byKey.putIfAbsent(Names.key(source.name()), source);
        }
        for (Draft draft : drafts) {
            if (draft.source() != null && find(draft.source()) == null) {
                add(Source.undeclared(draft.source()));
            }
        }
    }

    private void add(Source source) {
        byKey.putIfAbsent(Names.key(source.id()), source);
        ranks.put(source, all.size());
        all.add(source);
    }

    @Nullable
    Source find(@Nullable String name) {
        return name == null ? null : byKey.get(Names.key(name));
    }

    /** A source's place in the order. The project's own entries, which have none, come first. */
    int rank(@Nullable Source source) {
        return ranks.getOrDefault(source, -1);
    }

    List<Source> all() {
        return List.copyOf(all);
    }
}
