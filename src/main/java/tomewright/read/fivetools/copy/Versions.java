package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.raw.Data;

/** Spells out what {@code _versions} describes, as copies. */
final class Versions {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{([^{}]++)}}");

    private Versions() {}

    /** The copies that one item stands for, each made when it is asked for. */
    static List<Supplier<Data>> of(Data version, Budget budget, Problems problems) {
        Data pattern = version.get("_abstract").or(version.get("_template"));
        if (!pattern.exists()) {
            return List.of(() -> asCopy(version));
        }
        return version.get("_implementations").stream()
                .<Supplier<Data>>map(own -> () -> asCopy(implement(pattern, own, budget, problems)))
                .toList();
    }

    private static Data implement(Data pattern, Data own, Budget budget, Problems problems) {
        budget.look(Trees.weight(pattern), own.position());
        Data variables = own.get("_variables");
        Data filled = Trees.substitute(pattern, VARIABLE, budget, (name, position) -> {
            Data value = variables.get(name.strip());
            if (!value.exists()) {
                problems.warning(
                        variables.position(),
                        "this version has no value for the variable " + Problem.quote(name),
                        "Add it to \"_variables\".");
                return name;
            }
            return value.isText() ? value.excerpt().text() : value.node().flatten();
        });
        return Trees.over(own.without("_variables"), filled);
    }

    /** Unlike other copies, a version preserves everything unless it says what. */
    private static Data asCopy(Data version) {
        Data everything = Trees.emptyObject(version).with("*", "true");
        Data recipe = version.with("_preserve", version.get("_preserve").or(everything));
        return version.without("_mod", "_templates", "_trait", "_preserve").with("_copy", recipe);
    }
}
