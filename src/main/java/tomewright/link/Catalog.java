package tomewright.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Kinds;
import tomewright.model.Draft;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.model.Target;

/** Finds entries by name. An entry's id is its draft's place in path order. */
final class Catalog {
    private record Match(Entry.Id id, boolean byAlias) {}

    private final List<Draft> drafts;
    private final SourceTable sources;
    private final List<String> kindOrder;
    private final List<@Nullable Source> sourceOf = new ArrayList<>();
    private final IdentityHashMap<Draft, Entry.Id> ids = new IdentityHashMap<>();
    private final Map<String, List<Match>> byName = new HashMap<>();
    private final Map<Optional<String>, List<String>> namesByKind = new ConcurrentHashMap<>();

    Catalog(List<Draft> drafts, SourceTable sources, Kinds kinds) {
        this.drafts = drafts;
        this.sources = sources;
        this.kindOrder = kinds.ids();
        for (Draft draft : drafts) {
            var id = new Entry.Id(ids.size());
            ids.put(draft, id);
            sourceOf.add(sources.find(draft.source()));
            if (!draft.inline() && !draft.name().isEmpty()) {
                add(draft.name(), new Match(id, false));
                Entry.aliasesIn(draft.fields().values()).forEach(alias -> add(alias, new Match(id, true)));
            }
        }
    }

    private void add(String name, Match match) {
        byName.computeIfAbsent(Names.key(name), none -> new ArrayList<>(1)).add(match);
    }

    int size() {
        return drafts.size();
    }

    Draft draft(Entry.Id id) {
        return drafts.get(id.number());
    }

    Entry.Id id(Draft draft) {
        return requireNonNull(ids.get(draft));
    }

    @Nullable
    Source source(Entry.Id id) {
        return sourceOf.get(id.number());
    }

    Optional<Entry.Id> find(Target.Named target, @Nullable Source referrer) {
        return best(target, referrer, id -> true);
    }

    /** The entry that another one names as its original, which is never itself. */
    Optional<Entry.Id> original(Target.Named target, Entry.Id copy) {
        return best(target, source(copy), id -> !id.equals(copy));
    }

    /**
     * The entry that a name means: from the named source, the referrer's source, the project's own entries, or else the
     * sources in their order. Within a source a name comes before an alias.
     */
    private Optional<Entry.Id> best(Target.Named target, @Nullable Source referrer, Predicate<Entry.Id> eligible) {
        Source named = sources.find(target.source());
        Comparator<Match> order = Comparator.comparingInt(
                        (Match match) -> preference(source(match.id()), named, referrer))
                .thenComparing(Match::byAlias)
                .thenComparingInt(match -> kindOrder.indexOf(draft(match.id()).kind()));
        return byName.getOrDefault(Names.key(target.name()), List.of()).stream()
                .filter(match -> isOf(target.kind(), draft(match.id())) && eligible.test(match.id()))
                .min(order)
                .map(Match::id);
    }

    private int preference(@Nullable Source source, @Nullable Source named, @Nullable Source referrer) {
        if (source == null) {
            return sources.rank(null);
        }
        return source.equals(named) ? -3 : source.equals(referrer) ? -2 : sources.rank(source);
    }

    /** The names that a reference to a kind, or to any kind, could have had. */
    List<String> names(@Nullable String kind) {
        return namesByKind.computeIfAbsent(
                Optional.ofNullable(kind),
                none -> drafts.stream()
                        .filter(draft -> !draft.inline() && isOf(kind, draft))
                        .map(Draft::name)
                        .distinct()
                        .toList());
    }

    private static boolean isOf(@Nullable String kind, Draft draft) {
        return kind == null || kind.equals(draft.kind());
    }
}
