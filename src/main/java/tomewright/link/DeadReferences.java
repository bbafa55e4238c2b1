package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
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
    private static final int SUGGESTIONS = 500;

    private static final String SHOWN_AS_TEXT = "It is shown as text.";
    private static final Comparator<Location> ORDER = Comparator.comparing(Location::path)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);

    private record Dead(String message, String word, Supplier<? extends Iterable<String>> known) {}

    private final Catalog catalog;
    private final SourceTable sources;
    private final SortedMap<Location, Dead> dead = new TreeMap<>(ORDER);
    private final Map<String, SortedMap<Location, String>> byAbsentSource = new HashMap<>();
    private final Map<String, List<String>> namesByKind = new HashMap<>();

    DeadReferences(Catalog catalog, SourceTable sources) {
        this.catalog = catalog;
        this.sources = sources;
    }

    synchronized void add(Position position, String message, String word, Supplier<? extends Iterable<String>> known) {
        dead.put(position.locate(), new Dead(message, word, known));
    }

    synchronized void add(Target.Named target) {
        String source = target.source();
        if (source != null && sources.find(source) == null) {
            byAbsentSource
                    .computeIfAbsent(Names.key(source), none -> new TreeMap<>(ORDER))
                    .put(target.position().locate(), source);
            return;
        }
        String kind = requireNonNullElse(target.kind(), "entry or page");
        add(
                target.position(),
                "there is no " + kind.replace('_', ' ') + " called " + Problem.quote(target.name()),
                target.name(),
                () -> namesByKind.computeIfAbsent(kind, none -> catalog.names(target.kind())));
    }

    synchronized void report(Problems problems) {
        int helped = 0;
        for (var each : dead.entrySet()) {
            Dead reference = each.getValue();
            String remedy = helped++ < SUGGESTIONS
                    ? Suggestions.remedy(reference.word(), reference.known().get(), SHOWN_AS_TEXT)
                    : SHOWN_AS_TEXT;
            problems.add(new Problem(Problem.Severity.WARNING, each.getKey(), reference.message(), remedy));
        }
        List<String> ids = sources.all().stream().map(Source::id).toList();
        for (SortedMap<Location, String> references : byAbsentSource.values()) {
            String source = references.values().iterator().next();
            String count = references.size() == 1 ? "1 reference leads" : references.size() + " references lead";
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    references.firstKey(),
                    count + " into the source " + Problem.quote(source) + ", which this project lacks",
                    Suggestions.remedy(source, ids, "They are shown as text until its entries are added.")));
        }
    }
}
