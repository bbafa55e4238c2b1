package tomewright.dice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The grammar that both notations share. A method gives null where the text does not fit it. */
final class DiceParser {
    /** Bounds the depth of an expression's tree. */
    private static final int MOST_TERMS = 100;

    private final Cursor cursor;
    private final Notation notation;
    private int terms;

    DiceParser(Cursor cursor, Notation notation) {
        this.cursor = cursor;
        this.notation = notation;
    }

    @Nullable
    Dice expression() {
        return chain("+-", () -> chain("*/", this::factor));
    }

    private @Nullable Dice chain(String operators, Supplier<@Nullable Dice> operand) {
        Dice left = operand.get();
        while (left != null) {
            cursor.skipSpaces();
            char operator = cursor.takeOperator(operators);
            if (operator == 0) {
                break;
            }
            Dice right = operand.get();
            left = right == null ? null : new Dice.Arithmetic(operator, left, right);
        }
        return left;
    }

    private @Nullable Dice factor() {
        cursor.skipSpaces();
        if (++terms > MOST_TERMS) {
            return null;
        }
        char sign = cursor.takeOperator("+-");
        if (sign != 0) {
            Dice signed = factor();
            return signed == null || sign == '+' ? signed : new Dice.Arithmetic('-', new Dice.Constant(0), signed);
        }
        return cursor.take("(") ? bracket() : term();
    }

    /** A bracket, which may give the number of dice: {@code (2 + 1)d6}. */
    private @Nullable Dice bracket() {
        Dice inner = expression();
        if (inner == null || !cursor.take(")")) {
            return null;
        }
        if (!cursor.take("d")) {
            return inner;
        }
        return DiceSum.of(inner)
                .filter(times -> times.isConstant() && times.constant() >= 0)
                .map(times -> pool((double) times.constant()))
                .orElse(null);
    }

    /** A number, a pool or a function call. */
    @Nullable
    Dice term() {
        if (cursor.take("explode(")) {
            return explode(arguments());
        }
        if (cursor.take("herostun(") || cursor.take("hero(")) {
            return hero(arguments(), false);
        }
        if (cursor.take("herobody(")) {
            return hero(arguments(), true);
        }
        double number = cursor.decimal(Cursor.NO_NUMBER);
        if (cursor.take("d")) {
            return pool(number < 0 ? 1 : number);
        }
        return number >= 0 && isWhole(number) ? new Dice.Constant((int) number) : null;
    }

    private @Nullable Dice pool(double times) {
        Dice.Die die = die();
        if (die == null || times > Integer.MAX_VALUE) {
            return null;
        }
        if (die.lowest() == 1 && !Character.isLetterOrDigit(cursor.peek(1))) {
            boolean body = cursor.take("b");
            if (body || cursor.take("h")) {
                return new Dice.Hero(times, die.highest(), body);
            }
        }
        List<Modifier> modifiers = notation.modifiers(cursor, (int) times, die);
        return modifiers == null || !isWhole(times) ? null : new Dice.Pool((int) times, die, List.copyOf(modifiers));
    }

    private Dice.@Nullable Die die() {
        if (cursor.take("f")) {
            return Dice.Die.FUDGE;
        }
        if (notation == Notation.MAPTOOL && cursor.take("u")) {
            return Dice.Die.UBIQUITY;
        }
        int sides = cursor.take("%") ? 100 : cursor.number(0);
        return sides > 0 ? new Dice.Die(1, sides) : null;
    }

    /** The numbers up to the closing bracket; none if anything else stands there. */
    private List<Double> arguments() {
        List<Double> arguments = new ArrayList<>();
        do {
            cursor.skipSpaces();
            int sign = cursor.takeOperator("-") == 0 ? 1 : -1;
            double number = cursor.decimal(Cursor.NO_NUMBER);
            if (number < 0) {
                return List.of();
            }
            arguments.add(sign * number);
            cursor.skipSpaces();
        } while (cursor.take(","));
        return cursor.take(")") ? arguments : List.of();
    }

    private static @Nullable Dice explode(List<Double> arguments) {
        if (arguments.size() < 2 || arguments.size() > 3 || !arguments.stream().allMatch(DiceParser::isWhole)) {
            return null;
        }
        int times = arguments.get(0).intValue();
        int sides = arguments.get(1).intValue();
        int limit = arguments.size() == 3 ? Math.max(0, arguments.get(2).intValue()) : 0;
        return times < 0 || sides < 2 ? null : Dice.Pool.of(times, sides, new Modifier.Compound(limit));
    }

    private static @Nullable Dice hero(List<Double> arguments, boolean body) {
        boolean sound =
                arguments.size() == 2 && arguments.get(0) >= 0 && arguments.get(1) >= 1 && isWhole(arguments.get(1));
        return sound ? new Dice.Hero(arguments.get(0), arguments.get(1).intValue(), body) : null;
    }

    private static boolean isWhole(double number) {
        return number == Math.rint(number);
    }
}
