package tomewright.problem;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects the problems of a run from any thread. Each is kept once, and they come out in the order of the files. */
public final class Problems {
    private static final Comparator<Problem> ORDER = Comparator.comparing(
                    (Problem problem) -> problem.location().path())
            .thenComparingInt(problem -> problem.location().line())
            .thenComparingInt(problem -> problem.location().column())
            .thenComparing(Problem::severity)
            .thenComparing(Problem::message);

    private final SortedSet<Problem> found = new TreeSet<>(ORDER);

    public void error(Position position, String message, @Nullable String remedy) {
        add(new Problem(Problem.Severity.ERROR, position.locate(), message, remedy));
    }

    public void warning(Position position, String message, @Nullable String remedy) {
        add(new Problem(Problem.Severity.WARNING, position.locate(), message, remedy));
    }

    public synchronized void add(Problem problem) {
        found.add(problem);
    }

    public synchronized boolean hasErrors() {
        return found.stream().anyMatch(Problem::isError);
    }

    public synchronized List<Problem> toList() {
        return List.copyOf(found);
    }
}
