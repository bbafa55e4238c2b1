package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;

/** Fills in the {@code <$variables$>} of a modification from the creature that it is for. */
record Variables(Creature creature, boolean blind, Budget budget, Problems problems) {
    /** Shown for a number that cannot be worked out. */
    static final String UNKNOWN = "?";

    private static final Pattern VARIABLE = Pattern.compile("<\\$([^$]++)\\$>");
    private static final Pattern OPERAND = Pattern.compile("[a-zA-Z_]+");
    private static final List<String> NAMES = List.of(
            "name",
            "short_name",
            "title_short_name",
            "dc__con",
            "spell_dc__int",
            "to_hit__str",
            "damage_mod__str",
            "damage_avg__3.5+str",
            "size_mult",
            "prof_bonus",
            "dex_mod");

    Data fill(Data spec) {
        return Trees.substitute(spec, VARIABLE, budget, this::value);
    }

    private String value(String variable, Position position) {
        String[] parts = variable.split("__", 2);
        String detail = parts.length > 1 ? parts[1] : "";
        Optional<String> value =
                switch (parts[0]) {
                    case "name", "title_name" -> Optional.of(creature.entity().text("name"));
                    case "short_name" -> Optional.of(creature.shortName(false));
                    case "title_short_name" -> Optional.of(creature.shortName(true));
                    case "dc", "spell_dc" -> shown(creature.bonus(detail, 1), bonus -> Formula.plain(8 + bonus));
                    case "to_hit" -> shown(creature.bonus(detail, 1), Formula::signed);
                    case "damage_mod" -> shown(creature.modifier(detail), Variables::addend);
                    case "damage_avg" -> roundedDown(detail);
                    case "size_mult" -> roundedDown(detail.isEmpty() ? "size_mult" : "size_mult * " + detail);
                    case "prof_bonus" -> shown(creature.proficiency(), Formula::plain);
                    case "str_mod", "dex_mod", "con_mod", "int_mod", "wis_mod", "cha_mod" ->
                        shown(creature.modifier(variable.substring(0, 3)), Formula::plain);
                    default -> {
                        problems.warning(
                                position,
                                "unknown variable " + Problem.quote(variable),
                                Suggestions.remedy(variable, NAMES));
                        yield Optional.of(variable.replaceAll("_+", " "));
                    }
                };
        if (value.isEmpty() && !blind) {
            problems.warning(
                    position,
                    "the variable " + Problem.quote(variable) + " cannot be worked out for this entry",
                    "Name an ability as in \"dc__con\", and give the entry that score and a \"cr\".");
        }
        return value.orElse(parts[0].equals("damage_mod") ? " + " + UNKNOWN : UNKNOWN);
    }

    private Optional<String> roundedDown(String formula) {
        String numbers = OPERAND.matcher(formula)
                .replaceAll(word -> word.group().equals("size_mult")
                        ? String.valueOf(creature.sizeFactor())
                        : shown(creature.modifier(word.group().toLowerCase(Locale.ROOT)), Formula::plain)
                                .orElse(UNKNOWN));
        return shown(Formula.evaluate(numbers), result -> Formula.plain(Math.floor(result)));
    }

    private static String addend(double modifier) {
        return modifier == 0 ? "" : (modifier < 0 ? " - " : " + ") + Formula.plain(Math.abs(modifier));
    }

    private static Optional<String> shown(OptionalDouble number, Function<Double, String> format) {
        return number.stream().boxed().findAny().map(format);
    }
}
