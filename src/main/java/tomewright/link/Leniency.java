package tomewright.link;

import java.util.Set;
import tomewright.model.Manuscript;
import tomewright.problem.Position;
import tomewright.problem.Problems;

/** Other tools put up with what is missing, so in their files that is a warning where in ours it is an error. */
final class Leniency {
    private final Set<String> paths;
    private final Problems problems;

    Leniency(Manuscript manuscript, Problems problems) {
        this.paths = Set.copyOf(manuscript.lenient());
        this.problems = problems;
    }

    boolean covers(Position position) {
        return paths.contains(position.path());
    }

    /** Reports a fault, and tells whether the entry that has it is still sound. */
    boolean excuses(Position position, String message, String remedy) {
        if (covers(position)) {
            problems.warning(position, message, remedy);
        } else {
            problems.error(position, message, remedy);
        }
        return covers(position);
    }
}
