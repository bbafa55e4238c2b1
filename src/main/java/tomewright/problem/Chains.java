package tomewright.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Words for a cycle in a message. */
public final class Chains {
    private Chains() {}

    /** The names in order, and the first again. */
    public static String describe(List<String> cycle) {
        String shown = cycle.stream().limit(Limits.STEPS).collect(Collectors.joining(" → "));
        return shown + (cycle.size() > Limits.STEPS ? " → … → " : " → ") + cycle.get(0);
    }
}
