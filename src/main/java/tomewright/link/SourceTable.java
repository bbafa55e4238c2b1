package tomewright.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Draft;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Source;

/** The project's sources in their order, found by id, abbreviation or name. */
final class SourceTable {
    private final List<Source> all = new ArrayList<>();
    private final Map<String, Source> byKey = new HashMap<>();
    private final IdentityHashMap<Source, Integer> ranks = new IdentityHashMap<>();
    private final int declared;

    /** The settings come first, and what they leave out of a source is taken from a file that declares it too. */
    SourceTable(List<Source> inSettings, Manuscript manuscript) {
        Map<String, Source> byId = new LinkedHashMap<>();
        Stream.concat(inSettings.stream(), manuscript.sources().stream())
                .forEach(source -> byId.merge(Names.key(source.id()), source, Source::over));
        byId.values().forEach(this::add);
        declared = all.size();
        for (Source source : all) {
            byKey.putIfAbsent(Names.key(source.shortName()), source);
            byKey.putIfAbsent(Names.key(source.name()), source);
        }
        for (Draft draft : manuscript.drafts()) {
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

    boolean isDeclared(String name) {
        Source source = find(name);
        return source != null && rank(source) < declared;
    }

    /** A source's place in the order. The project's own entries, which have none, come first. */
    int rank(@Nullable Source source) {
        return ranks.getOrDefault(source, -1);
    }

    List<Source> all() {
        return List.copyOf(all);
    }
}
