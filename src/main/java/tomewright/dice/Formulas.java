package tomewright.dice;

import java.util.Optional;

/** Dice as a formula that both notations, and other tools, read alike. */
public final class Formulas {
    private Formulas() {}

    /** Empty if the dice have modifiers or odd faces, which each notation spells in its own way. */
    public static Optional<String> of(Dice dice) {
        if (dice instanceof Dice.Constant constant) {
            return Optional.of(String.valueOf(constant.value()));
        } else if (dice instanceof Dice.Pool pool
                && pool.modifiers().isEmpty()
                && pool.die().lowest() == 1) {
            return Optional.of(pool.times() + "d" + pool.die().highest());
        } else if (dice instanceof Dice.Arithmetic both) {
            boolean product = both.operator() == '*' || both.operator() == '/';
            return operand(both.left(), product)
                    .flatMap(left ->
                            operand(both.right(), true).map(right -> left + " " + both.operator() + " " + right));
        }
        return Optional.empty();
    }

    private static Optional<String> operand(Dice dice, boolean bracketed) {
        return of(dice).map(formula -> bracketed && dice instanceof Dice.Arithmetic ? "(" + formula + ")" : formula);
    }
}
