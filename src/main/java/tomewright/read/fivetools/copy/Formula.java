package tomewright.read.fivetools.copy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.problem.Limits;

/** Arithmetic on decimal numbers: {@code + - * /}, brackets, and JavaScript's functions for rounding. */
final class Formula {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d*)?|\\.\\d+");

    private final String text;
    private int at;

    private Formula(String text) {
        this.text = text;
    }

    /** Empty if the text is no formula, or has no finite value. */
    static OptionalDouble evaluate(String text) {
        var formula = new Formula(text.strip());
        double value = formula.sum(0);
        return formula.at == formula.text.length() && Double.isFinite(value)
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }

    /** A number as JSON has it: a whole one without a point. */
    static String plain(double number) {
        return Double.isFinite(number)
                ? new BigDecimal(number, new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                : Variables.UNKNOWN;
    }

    static String signed(double number) {
        return (number < 0 ? "" : "+") + plain(number);
    }

    private double sum(int depth) {
        double value = product(depth);
        while (true) {
            if (take("+")) {
                value += product(depth);
            } else if (take("-")) {
                value -= product(depth);
            } else {
                return value;
            }
        }
    }

    private double product(int depth) {
        double value = factor(depth);
        while (true) {
            if (take("*")) {
                value *= factor(depth);
            } else if (take("/")) {
                value /= factor(depth);
            } else {
                return value;
            }
        }
    }

    /** What cannot be read is not a number, and so is all that is made of it. */
    private double factor(int depth) {
        if (depth > Limits.NESTING) {
            return Double.NaN;
        } else if (take("-")) {
            return -factor(depth + 1);
        } else if (take("+")) {
            return factor(depth + 1);
        } else if (take("Math.floor")) {
            return Math.floor(factor(depth + 1));
        } else if (take("Math.ceil")) {
            return Math.ceil(factor(depth + 1));
        } else if (take("Math.round")) {
            return Math.floor(factor(depth + 1) + 0.5);
        } else if (take("(")) {
            double inner = sum(depth + 1);
            return take(")") ? inner : Double.NaN;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            return Double.NaN;
        }
        at = number.end();
        return Double.parseDouble(number.group());
    }

    private boolean take(String token) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }
}
