package tomewright.link;

import java.util.List;
import java.util.stream.Collectors;
import tomewright.problem.Limits;

/** Words for a cycle in a message. */
final class Chains {
    private Chains() {}

    /** The names in order, and the first again. */
    static String describe(List<String> cycle) {
        String shown = cycle.stream().limit(Limits.STEPS).collect(Collectors.joining(" → "));
        return shown + (cycle.size() > Limits.STEPS ? " → … → " : " → ") + cycle.get(0);
    }
}
