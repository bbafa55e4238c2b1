package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.model.Target;
import tomewright.problem.Location;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;

/** Gathers the references that lead nowhere, from any thread, and reports them in order. */
final class DeadReferences {
    /** Finding the nearest name means looking at every name, so only this many references get that help. */
    static final int SUGGESTIONS = 500;

    static final String SHOWN_AS_TEXT = "It is shown as text.";

    /** Several references can have one location, as those that a substitution brings do. */
    private record Spot(Location location, String words) {}

    private static final Comparator<Spot> ORDER = Comparator.comparing(
                    Spot::location,
                    Comparator.comparing(Location::path)
                            .thenComparingInt(Location::line)
                            .thenComparingInt(Location::column))
            .thenComparing(Spot::words);

    private record Advice(String word, Supplier<? extends Iterable<String>> known, String otherwise) {}

    private final Catalog catalog;
    private final SourceTable sources;
    private final Places places;
    private final Leniency leniency;
    private final SortedMap<Spot, Advice> dead = new TreeMap<>(ORDER);
    private final Map<String, SortedMap<Spot, String>> byAbsentSource = new HashMap<>();

    DeadReferences(Catalog catalog, SourceTable sources, Places places, Leniency leniency) {
        this.leniency = leniency;
        this.catalog = catalog;
        this.sources = sources;
        this.places = places;
    }

    /** The remedy is the known word nearest to the written one, or else the other advice. */
    synchronized void add(
            Position position,
            String message,
            String word,
            Supplier<? extends Iterable<String>> known,
            String otherwise) {
        dead.put(new Spot(position.locate(), message), new Advice(word, known, otherwise));
    }

    synchronized void add(Target.Named target) {
        String source = target.source();
        if (source != null && isAbsent(source, target.position())) {
            byAbsentSource
                    .computeIfAbsent(Names.key(source), none -> new TreeMap<>(ORDER))
                    .put(new Spot(target.position().locate(), target.name() + "|" + source), source);
            return;
        }
        String kind = requireNonNullElse(target.kind(), "entry or page");
        String otherwise = catalog.find(new Target.Named(null, target.name(), source, target.position()), null)
                .map(other -> "Did you mean the " + words(catalog.draft(other).kind()) + " of that name?")
                .orElse(SHOWN_AS_TEXT);
        add(
                target.position(),
                "there is no " + words(kind) + " called " + Problem.quote(target.name()),
                target.name(),
                () -> names(target.kind()),
                otherwise);
    }

    /** Homebrew may give a few entries an official book's id, which does not bring the rest of that book. */
    private boolean isAbsent(String source, Position position) {
        return leniency.covers(position) ? !sources.isDeclared(source) : sources.find(source) == null;
    }

    private List<String> names(@Nullable String kind) {
        return kind != null
                ? catalog.names(kind)
                : Stream.concat(catalog.names(null).stream(), places.titles()).toList();
    }

    private static String words(String kind) {
        return kind.replace('_', ' ');
    }

    synchronized void report(Problems problems) {
        int helped = 0;
        for (var each : dead.entrySet()) {
            Advice advice = each.getValue();
            String remedy = helped++ < SUGGESTIONS
                    ? Suggestions.remedy(advice.word(), advice.known().get(), advice.otherwise())
                    : advice.otherwise();
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    each.getKey().location(),
                    each.getKey().words(),
                    remedy));
        }
        List<String> ids = sources.all().stream()
                .map(Source::id)
                .filter(id -> !byAbsentSource.containsKey(Names.key(id)))
                .toList();
        for (SortedMap<Spot, String> references : byAbsentSource.values()) {
            String source = references.values().iterator().next();
            String count = references.size() == 1 ? "1 reference leads" : references.size() + " references lead";
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    references.firstKey().location(),
                    count + " into the source " + Problem.quote(source) + ", which this project lacks",
                    Suggestions.remedy(source, ids, "They are shown as text until its entries are added.")));
        }
    }
}
