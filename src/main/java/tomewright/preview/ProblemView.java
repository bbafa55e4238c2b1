package tomewright.preview;

import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.problem.Location;
import tomewright.problem.Problem;

/** A problem as the preview's scripts get it. */
record ProblemView(
        String path,
        int line,
        int column,
        String severity,
        String message,
        String quote,
        @Nullable String remedy) {
    static ProblemView of(Problem problem) {
        Location at = problem.location();
        return new ProblemView(
                at.path(),
                at.line(),
                at.column(),
                Names.identifier(problem.severity().name()),
                problem.message(),
                at.quote(),
                problem.remedy());
    }
}
