package tomewright.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Draft;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.model.Target;
import tomewright.project.Languages;
import tomewright.project.Project;

/** Finds entries by name. An entry's id is its draft's place in path order. */
final class Catalog {
    private record Match(Entry.Id id, boolean byAlias, int kindRank, String language) {}

    private static final Comparator<Match> WITHIN_SOURCE = Comparator.comparing(Match::byAlias)
            .thenComparingInt(Match::kindRank)
            .thenComparingInt(match -> match.id().number())
            .thenComparing(Match::language);

    private final List<Draft> drafts;
    private final IdentityHashMap<Draft, Draft> successors;
    private final SourceTable sources;
    private final Languages languages;
    private final List<@Nullable Source> sourceOf = new ArrayList<>();
    private final IdentityHashMap<Draft, Entry.Id> ids = new IdentityHashMap<>();

    /** By name, and then by the rank of the source. */
    private final Map<String, SortedMap<Integer, Set<Match>>> byName = new HashMap<>();

    private final Map<Optional<String>, List<String>> namesByKind = new ConcurrentHashMap<>();

    Catalog(Translations.Version version, SourceTable sources, Project project) {
        this.drafts = version.manuscript().drafts();
        this.successors = version.successors();
        this.sources = sources;
        this.languages = project.languages();
        List<String> kindOrder = project.kinds().ids();
        for (Draft draft : drafts) {
            var id = new Entry.Id(ids.size());
            ids.put(draft, id);
            sourceOf.add(sources.find(draft.source()));
            if (!draft.inline() && !draft.name().isEmpty()) {
                int kindRank = kindOrder.indexOf(draft.kind());
                String own = languages.of(draft.position());
                Map<String, String> names = draft.translation().names();
                (names.isEmpty() ? Map.of(own, draft.name()) : names)
                        .forEach((language, name) -> add(name, new Match(id, false, kindRank, language)));
                Entry.aliasesIn(draft.fields().values())
                        .forEach(alias -> add(alias, new Match(id, true, kindRank, own)));
            }
        }
    }

    private void add(String name, Match match) {
        byName.computeIfAbsent(Names.key(name), none -> new TreeMap<>())
                .computeIfAbsent(sources.rank(source(match.id())), none -> new TreeSet<>(WITHIN_SOURCE))
                .add(match);
    }

    int size() {
        return drafts.size();
    }

    Draft draft(Entry.Id id) {
        return drafts.get(id.number());
    }

    Entry.Id id(Draft draft) {
        return requireNonNull(ids.get(successors.isEmpty() ? draft : successors.getOrDefault(draft, draft)));
    }

    @Nullable
    Source source(Entry.Id id) {
        return sourceOf.get(id.number());
    }

    Optional<Entry.Id> find(Target.Named target, @Nullable Source referrer) {
        return best(target, referrer, id -> true);
    }

    /** The entry that another one names as its original, which is never itself. */
    Optional<Entry.Id> original(Target.Named target, Entry.Id copy, Predicate<Draft> eligible) {
        return best(target, source(copy), id -> !id.equals(copy) && eligible.test(draft(id)));
    }

    /**
     * The entry that a name means: from the named source, the referrer's source, the project's own entries, or else the
     * sources in their order. Within a source a name comes before an alias.
     */
    private Optional<Entry.Id> best(Target.Named target, @Nullable Source referrer, Predicate<Entry.Id> eligible) {
        SortedMap<Integer, Set<Match>> bySource =
                byName.getOrDefault(Names.key(target.name()), Collections.emptySortedMap());
        Stream<Integer> preferred = Stream.concat(
                        Stream.ofNullable(sources.find(target.source())), Stream.ofNullable(referrer))
                .map(sources::rank);
        Stream<Match> matches = Stream.concat(preferred, bySource.keySet().stream())
                .flatMap(rank -> bySource.getOrDefault(rank, Set.of()).stream())
                .filter(match -> isOf(target.kind(), draft(match.id())) && eligible.test(match.id()));
        return (languages.all().size() == 1 ? matches.findFirst() : matches.min(inOwnLanguage(target))).map(Match::id);
    }

    /** One entry's name in French may be another's in English. The language of the file decides, but a source comes first. */
    private Comparator<Match> inOwnLanguage(Target.Named target) {
        Source named = sources.find(target.source());
        String language = languages.of(target.position());
        return Comparator.comparing((Match match) -> named != null && !named.equals(source(match.id())))
                .thenComparing(match -> !match.language().equals(language));
    }

    /** The name as it was written, unless that is the entry's name in another language than the reader's. */
    String shownName(Entry.Id id, String written) {
        Draft draft = draft(id);
        boolean foreign = draft.translation().names().values().stream()
                .anyMatch(name -> Names.key(name).equals(Names.key(written)));
        return foreign && !Names.key(draft.name()).equals(Names.key(written)) ? draft.name() : written;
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
