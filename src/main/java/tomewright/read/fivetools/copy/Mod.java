package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.Set;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.raw.Data;

/**
 * One modification at work on one property.
 *
 * @param target the key that it is written under
 * @param missed collects what it looked for in vain
 */
record Mod(Data spec, String target, Budget budget, Problems problems, Set<Problem> missed) {
    Data get(String key) {
        return spec.get(key);
    }

    /** A member's text with its spaces as they were written. */
    String string(String key) {
        return get(key).excerpt().text();
    }

    List<Data> items() {
        return get("items").stream().toList();
    }

    /** For the modes that need one, and do not run without it. */
    double scalar() {
        return get("scalar").number().orElseThrow();
    }

    /** A number times the scalar, rounded down if that is asked for. */
    double times(double number) {
        return get("floor").isOn() ? Math.floor(number * scalar()) : number * scalar();
    }

    Data text(String text) {
        return Data.ofText(text, spec.position());
    }

    Data list(List<Data> items) {
        return Data.ofList(items, spec.position());
    }

    Regex regex(Data source, Data flags) {
        return new Regex(source, flags.text(), budget, problems);
    }

    /** Notes that the original lacks something; {@code where} is what asked for it. */
    void miss(Data where, String what) {
        missed.add(new Problem(
                Problem.Severity.WARNING,
                where.position().locate(),
                "this " + spec.text("mode") + " finds no " + what + " in the original",
                "Compare it with the original, or take it out."));
    }

    /** How a message names something within the target. */
    String within(String what) {
        return Set.of("*", "_").contains(target) ? what : what + " under " + Problem.quote(target);
    }
}
