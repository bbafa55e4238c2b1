package tomewright.problem;

import org.jspecify.annotations.Nullable;

/** Gives up on a value, an entry or a file. Whoever catches it reports the error and goes on with the next one. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public Rejection(Position position, String message, @Nullable String remedy) {
        super(message, null, false, false);
        problem = new Problem(Problem.Severity.ERROR, position.locate(), message, remedy);
    }

    public Problem problem() {
        return problem;
    }
}
