package tomewright.export;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import tomewright.model.Names;

/** What a target could not hold, gathered to tell the user. */
public final class Losses {
    /** One sort of loss, with the names of the entries and pages that had it. */
    public record Loss(String what, List<String> where) {
        private static final int EXAMPLES = 3;

        @Override
        public String toString() {
            int more = where.size() - EXAMPLES;
            return Names.capitalise(what) + " ("
                    + where.stream().limit(EXAMPLES).collect(Collectors.joining(", "))
                    + (more > 0 ? ", and " + more + " more" : "") + ").";
        }
    }

    private final SortedMap<String, SortedSet<String>> found = new TreeMap<>();

    /** Notes a loss in words that say what became of it: "merged cells are written as single ones". */
    public synchronized void add(String what, String where) {
        found.computeIfAbsent(what, none -> new TreeSet<>()).add(where);
    }

    public synchronized List<Loss> toList() {
        return found.entrySet().stream()
                .map(loss -> new Loss(loss.getKey(), List.copyOf(loss.getValue())))
                .toList();
    }
}
