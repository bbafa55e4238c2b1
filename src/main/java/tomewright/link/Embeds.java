package tomewright.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Rewriter;
import tomewright.model.Target;
import tomewright.problem.Chains;
import tomewright.problem.Limits;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;

/** Checks that entries which show each other come to an end. An embed that does not becomes a link. */
final class Embeds {
    /** How deep the embeds below an entry go, and how many entries they show in all. */
    private record Extent(int depth, int entries) {}

    private final List<Resolved<Entry>> entries;
    private final Leniency leniency;
    private final Problems problems;
    private final Map<Entry.Id, Extent> extents = new HashMap<>();
    private final Map<Entry.Id, Set<Entry.Id>> cut = new HashMap<>();
    private final List<Entry.Id> open = new ArrayList<>();

    Embeds(List<Resolved<Entry>> entries, Leniency leniency, Problems problems) {
        this.leniency = leniency;
        this.entries = entries;
        this.problems = problems;
    }

    /** The entries by id. */
    List<Entry> withoutCycles() {
        entries.stream()
                .filter(entry -> !entry.embeds().isEmpty())
                .forEach(entry -> measure(entry.document().id()));
        return entries.stream()
                .map(Resolved::document)
                .map(entry -> cut.containsKey(entry.id()) ? linkInstead(entry, cut.get(entry.id())) : entry)
                .toList();
    }

    private Extent measure(Entry.Id id) {
        Extent extent = extents.get(id);
        if (extent != null) {
            return extent;
        }
        extent = new Extent(0, 0);
        open.add(id);
        for (Resolved.Embed embed : entries.get(id.number()).embeds()) {
            try {
                extent = extend(extent, embed);
            } catch (Rejection rejection) {
                Problem problem = rejection.problem();
                problems.add(leniency.covers(embed.position()) ? problem.asWarning() : problem);
                cut.computeIfAbsent(id, none -> new HashSet<>()).add(embed.entry());
            }
        }
        open.remove(id);
        extents.put(id, extent);
        return extent;
    }

    private Extent extend(Extent so, Resolved.Embed embed) {
        int start = open.indexOf(embed.entry());
        if (start >= 0) {
            List<String> cycle = open.subList(start, open.size()).stream()
                    .map(id -> entry(id).name())
                    .toList();
            throw new Rejection(
                    embed.position(),
                    cycle.size() == 1
                            ? Problem.quote(cycle.get(0)) + " embeds itself"
                            : "these entries embed each other: " + Chains.describe(cycle),
                    "Use a reference in place of one embed.");
        }
        Extent below = open.size() > Limits.STEPS ? null : measure(embed.entry());
        if (below == null || below.depth() >= Limits.STEPS) {
            throw new Rejection(
                    embed.position(),
                    "this chain of embeds is longer than the limit of " + Limits.STEPS + " steps",
                    "Use a reference in place of one embed.");
        }
        var extent = new Extent(Math.max(so.depth(), below.depth() + 1), so.entries() + below.entries() + 1);
        if (extent.entries() > Limits.EMBEDDED_ENTRIES) {
            throw new Rejection(
                    embed.position(),
                    "this entry embeds more than the limit of " + Limits.EMBEDDED_ENTRIES + " entries",
                    "Use references or a list in place of embeds.");
        }
        return extent;
    }

    private Entry linkInstead(Entry entry, Set<Entry.Id> targets) {
        return entry.rewrite(new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                into.add(
                        block instanceof Block.Embedded shown && targets.contains(shown.entry())
                                ? link(entry(shown.entry()))
                                : block.rewrite(this));
            }
        });
    }

    private static Block link(Entry entry) {
        List<Inline> name = Inline.text(entry.name());
        return new Block.Paragraph(
                entry.address() == null
                        ? name
                        : List.of(new Inline.Link(new Target.Site(entry.url(), "", true), name)));
    }

    private Entry entry(Entry.Id id) {
        return entries.get(id.number()).document();
    }
}
