package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import tomewright.problem.Problem;
import tomewright.raw.Data;

/** The modes that set or work out a single value: the one at {@code prop} within the target, or the target itself. */
final class ValueMods {
    private ValueMods() {}

    static Data appendString(Mod mod, Data value) {
        if (value.isList()) {
            return mod.list(
                    Stream.concat(value.stream(), Stream.of(mod.get("str"))).toList());
        }
        String start = value.excerpt().text();
        return mod.text(start.isEmpty() ? mod.string("str") : start + mod.string("joiner") + mod.string("str"));
    }

    static Data set(Mod mod, Data value) {
        return Trees.put(value, path(mod), mod.get("value"));
    }

    static Data surround(Mod mod, Data value) {
        Data old = Trees.at(value, path(mod));
        if (!old.isText()) {
            mod.miss(mod.spec(), described(mod, "text"));
            return value;
        }
        return Trees.put(
                value, path(mod), mod.text(mod.string("prefix") + old.excerpt().text() + mod.string("suffix")));
    }

    static Data calculate(Mod mod, Data value) {
        String formula = mod.string("formula");
        OptionalDouble result = Formula.evaluate(formula);
        if (result.isPresent()) {
            return Trees.put(value, path(mod), mod.text(Formula.plain(result.getAsDouble())));
        }
        if (!formula.contains(Variables.UNKNOWN)) {
            mod.problems()
                    .warning(
                            mod.get("formula").position(),
                            Problem.quote(formula) + " is not a formula that can be worked out",
                            "Use numbers, variables such as <$prof_bonus$>, brackets and + - * /.");
        }
        return value;
    }

    static Data add(Mod mod, Data value) {
        return scale(mod, value, number -> number + mod.scalar());
    }

    static Data multiply(Mod mod, Data value) {
        return scale(mod, value, mod::times);
    }

    private static Data scale(Mod mod, Data value, DoubleUnaryOperator change) {
        boolean every = mod.string("prop").equals("*");
        Data old = every ? value : Trees.at(value, path(mod));
        Data scaled = every ? Trees.mapMembers(old, (key, member) -> scaled(member, change)) : scaled(old, change);
        if (Trees.identical(old, scaled)) {
            mod.miss(mod.spec(), described(mod, "number"));
            return value;
        }
        return every ? scaled : Trees.put(value, path(mod), scaled);
    }

    /** A bonus keeps its sign, and a speed its condition. */
    private static Data scaled(Data value, DoubleUnaryOperator change) {
        if (value.get("number").number().isPresent()) {
            return value.with("number", scaled(value.get("number"), change));
        }
        if (value.number().isEmpty()) {
            return value;
        }
        double result = change.applyAsDouble(value.number().getAsDouble());
        boolean bonus = value.text().startsWith("+") || value.text().startsWith("-");
        return Data.ofText(bonus ? Formula.signed(result) : Formula.plain(result), value.position());
    }

    private static List<String> path(Mod mod) {
        return Trees.path(mod.string("prop"), mod.get("prop").position());
    }

    private static String described(Mod mod, String what) {
        return mod.within(mod.get("prop").exists() ? what + " at " + Problem.quote(mod.string("prop")) : what);
    }
}
