package tomewright.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.model.Draft;
import tomewright.model.Entry;
import tomewright.model.Target;
import tomewright.problem.Chains;
import tomewright.problem.Limits;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;

/** Gives each entry the fields of the one that it copies. */
final class Copies {
    private static final List<String> NOT_INHERITED = List.of("page", "aliases");

    private record Copied(Draft draft, int steps, boolean sound) {}

    private final Catalog catalog;
    private final Leniency leniency;
    private final Problems problems;
    private final Map<Entry.Id, Copied> done = new HashMap<>();
    private int missing;

    Copies(Catalog catalog, Leniency leniency, Problems problems) {
        this.leniency = leniency;
        this.catalog = catalog;
        this.problems = problems;
    }

    /** Every entry with what it copies, by id. Those that have an error, or copy one that has, are added to the set. */
    List<Draft> resolve(Set<Entry.Id> unsound) {
        List<Draft> all = new ArrayList<>();
        for (int number = 0; number < catalog.size(); number++) {
            var id = new Entry.Id(number);
            Copied copied = resolve(id);
            all.add(copied.draft());
            if (!copied.sound()) {
                unsound.add(id);
            }
        }
        return all;
    }

    /** Follows the chain of originals to one that is known, and then finishes each entry on the way back. */
    private Copied resolve(Entry.Id start) {
        Set<Entry.Id> chain = new LinkedHashSet<>();
        Entry.Id next = start;
        while (next != null && !done.containsKey(next) && chain.add(next)) {
            next = original(next);
        }
        List<Entry.Id> steps = List.copyOf(chain);
        if (next != null && !done.containsKey(next)) {
            reportCycle(steps.subList(steps.indexOf(next), steps.size()));
        }
        Copied original = done.get(next);
        for (int i = steps.size() - 1; i >= 0; i--) {
            original = copy(catalog.draft(steps.get(i)), original);
            done.put(steps.get(i), original);
        }
        return requireNonNull(done.get(start));
    }

    private Copied copy(Draft draft, @Nullable Copied original) {
        if (draft.original() == null || original == null) {
            boolean whole = draft.original() == null || leniency.covers(draft.position());
            return new Copied(draft, 0, draft.sound() && whole);
        }
        if (original.steps() == Limits.STEPS) {
            problems.error(
                    draft.original().position(),
                    "this chain of copies is longer than the limit of " + Limits.STEPS + " steps",
                    "Copy from an entry nearer its start.");
        }
        boolean sound = draft.sound() && original.sound() && original.steps() < Limits.STEPS;
        Draft copy = draft.with(
                draft.fields().over(original.draft().fields().without(NOT_INHERITED)),
                draft.translation()
                        .over(
                                original.draft().translation(),
                                draft.fields().values().keySet()));
        return new Copied(copy, original.steps() + 1, sound);
    }

    private Entry.@Nullable Id original(Entry.Id id) {
        Draft draft = catalog.draft(id);
        Target.Named wanted = draft.original();
        if (wanted == null) {
            return null;
        }
        // Another tool's copy comes here only if its own format lacks the original, so no copy of that format is it.
        Optional<Entry.Id> found = catalog.original(
                wanted,
                id,
                other -> other.original() == null
                        || !leniency.covers(draft.position())
                        || !leniency.covers(other.position()));
        if (found.isEmpty()) {
            List<String> others = missing++ < DeadReferences.SUGGESTIONS
                    ? catalog.names(draft.kind()).stream()
                            .filter(name -> !name.equals(draft.name()))
                            .toList()
                    : List.of();
            leniency.excuses(
                    wanted.position(),
                    "there is no other " + draft.kind() + " called " + Problem.quote(wanted.name()) + " to copy",
                    Suggestions.remedy(wanted.name(), others, "Add the original, or write the entry out in full."));
        }
        return found.orElse(null);
    }

    private void reportCycle(List<Entry.Id> cycle) {
        Draft first = catalog.draft(cycle.get(0));
        problems.error(
                requireNonNull(first.original()).position(),
                "these entries copy each other: "
                        + Chains.describe(cycle.stream()
                                .map(id -> catalog.draft(id).name())
                                .toList()),
                "Write one of them out in full.");
    }
}
