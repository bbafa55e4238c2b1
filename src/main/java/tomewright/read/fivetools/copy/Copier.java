package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tomewright.problem.Chains;
import tomewright.problem.Limits;
import tomewright.problem.Problems;
import tomewright.raw.Data;
import tomewright.raw.Node;

/**
 * Works out copies and versions, for one thread. Where the first original of a chain is not 5etools data, the result
 * still has a {@code _copy} with that original's name and source, and holds only what differs from it.
 */
public final class Copier {
    /** More steps than the limit mark a chain whose error has been reported. */
    private record Copied(Data entity, int steps) {}

    private final Originals originals;
    private final Problems problems;
    private final Budget budget = new Budget();
    private final IdentityHashMap<Node, Copied> done = new IdentityHashMap<>();

    public Copier(Originals originals, Problems problems) {
        this.originals = originals;
        this.problems = problems;
    }

    /** The entity with all that it copies. What it removes from its original is there as null. */
    public Data resolve(String property, Data entity) {
        if (!entity.has("_copy")) {
            return entity;
        }
        List<Data> chain = new ArrayList<>();
        IdentityHashMap<Node, Integer> places = new IdentityHashMap<>();
        Data next = entity;
        while (next != null && next.has("_copy") && !done.containsKey(next.node())) {
            Integer earlier = places.putIfAbsent(next.node(), chain.size());
            if (earlier != null) {
                breakCycle(chain.subList(earlier, chain.size()));
                chain = chain.subList(0, earlier);
                break;
            }
            chain.add(next);
            next = originals.find(property, next.get("_copy")).orElse(null);
        }
        Copied copied = next == null
                ? new Copied(outside(chain.get(chain.size() - 1).get("_copy")), 0)
                : done.getOrDefault(next.node(), new Copied(next, 0));
        for (int i = chain.size() - 1; i >= 0; i--) {
            copied = copy(property, chain.get(i), copied);
            done.put(chain.get(i).node(), copied);
        }
        return copied.entity();
    }

    /** The finished entities that the {@code _versions} of a resolved one describe. */
    public List<Data> versions(String property, Data resolved) {
        List<Data> versions = new ArrayList<>();
        for (Data version : Versions.listed(resolved)) {
            for (Supplier<Data> written : Versions.of(version, budget, problems)) {
                budget.attempt(written, problems)
                        .filter(this::isNamed)
                        .flatMap(own -> derive(property, own, resolved))
                        .ifPresent(finished -> versions.add(finished.without("_versions")));
            }
        }
        return versions;
    }

    private boolean isNamed(Data version) {
        if (version.text("name").isEmpty()) {
            problems.warning(version.position(), "this version has no name, so it is left out", "Add a \"name\".");
            return false;
        }
        return true;
    }

    private Copied copy(String property, Data entity, Copied original) {
        if (original.steps() == Limits.STEPS) {
            problems.error(
                    entity.get("_copy").position(),
                    "this chain of copies is longer than the limit of " + Limits.STEPS + " steps",
                    "Copy from an entry nearer its start.");
        }
        return original.steps() >= Limits.STEPS
                ? broken(entity)
                : derive(property, entity, original.entity())
                        .map(copy -> new Copied(copy, original.steps() + 1))
                        .orElseGet(() -> broken(entity));
    }

    private Optional<Data> derive(String property, Data entity, Data original) {
        return budget.attempt(
                () -> {
                    Data copy = new Derivation(originals, budget, problems).of(property, entity, original);
                    budget.keep(copy, entity.position());
                    return copy;
                },
                problems);
    }

    /** All that is known of an original that is not 5etools data. */
    private Data outside(Data reference) {
        Data name = reference.get("name").or(reference.get("shortName")).or(reference.get("abbreviation"));
        Data known = Trees.emptyObject(reference);
        if (name.text().isEmpty()) {
            problems.warning(
                    reference.position(),
                    "this \"_copy\" does not say what to copy",
                    "Write it as {\"name\": \"…\", \"source\": \"…\"}.");
            return known;
        }
        known = known.with("name", name);
        known = reference.has("source") ? known.with("source", reference.get("source")) : known;
        return known.with("_copy", known);
    }

    private void breakCycle(List<Data> cycle) {
        problems.error(
                cycle.get(0).get("_copy").position(),
                "these entries copy each other: "
                        + Chains.describe(cycle.stream()
                                .map(entity -> entity.text("name"))
                                .toList()),
                "Write one of them out in full.");
        cycle.forEach(entity -> done.put(entity.node(), broken(entity)));
    }

    private static Copied broken(Data entity) {
        return new Copied(entity.without("_copy"), Limits.STEPS + 1);
    }
}
