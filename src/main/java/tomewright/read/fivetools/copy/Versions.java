package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.raw.Data;

/** Spells out what {@code _versions} describes, as copies. */
final class Versions {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{([^{}]++)}}");

    private Versions() {}

    /** Those under {@code _versions}, and one for each variant that says to which section it adds. */
    static List<Data> listed(Data entity) {
        Stream<Data> variants = entity.get("variant").stream()
                .filter(variant -> variant.isOn("_version.addAs") || variant.isOn("_version.addHeadersAs"))
                .map(Versions::ofVariant);
        return Stream.concat(entity.get("_versions").stream(), variants).toList();
    }

    private static Data ofVariant(Data variant) {
        Data wish = variant.get("_version");
        Stream<Data> added = wish.isOn("addAs")
                ? Stream.of(variant)
                : variant.get("entries").stream().filter(entry -> entry.isOn("name"));
        Data items = Data.ofList(added.map(entry -> entry.without("type")).toList(), variant.position());
        Data mod = Trees.emptyObject(wish).with("mode", "appendArr").with("items", items);
        String section = wish.get("addAs").or(wish.get("addHeadersAs")).text();
        return wish.without("addAs", "addHeadersAs")
                .with("name", wish.get("name").or(variant.get("name")))
                .with("variant", Trees.nothing(wish))
                .with("_mod", Trees.emptyObject(wish).with(section, mod));
    }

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
