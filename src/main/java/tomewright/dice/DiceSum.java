package tomewright.dice;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Plain dice and a constant, added up, as hit dice and damage are: {@code 2d8 + 1d6 + 3}.
 *
 * @param dice how many there are of each number of sides, in the order written
 */
public record DiceSum(Map<Integer, Long> dice, long constant) {
    private static final long LARGEST = 1_000_000_000;
    private static final Pattern LEVEL = Pattern.compile("(?i)(?<![a-z])lvl");

    public static Optional<DiceSum> parse(String text) {
        return read(text).filter(sum -> !sum.isConstant());
    }

    /** Works out a formula in {@code lvl}. Multiplying dice gives more dice: {@code 2 * 1d6} is {@code 2d6}. */
    public static Optional<DiceSum> atLevel(String formula, int level) {
        return read(LEVEL.matcher(formula).replaceAll("(" + level + ")"));
    }

    private static Optional<DiceSum> read(String text) {
        return Notation.FOUNDRY.parse(text).flatMap(DiceSum::of);
    }

    /** Empty if the expression has modifiers, or multiplies dice by dice. */
    static Optional<DiceSum> of(Dice expression) {
        if (expression instanceof Dice.Constant constant) {
            return Optional.of(new DiceSum(Map.of(), constant.value()));
        }
        if (expression instanceof Dice.Pool pool
                && pool.modifiers().isEmpty()
                && pool.die().lowest() == 1) {
            return Optional.of(
                    new DiceSum(Map.of(), 0).plus(new DiceSum(Map.of(pool.die().highest(), pool.count()), 0)));
        }
        if (expression instanceof Dice.Arithmetic both) {
            return of(both.left())
                    .flatMap(left -> of(both.right()).map(right -> left.apply(both.operator(), right)))
                    .filter(DiceSum::isModest);
        }
        return Optional.empty();
    }

    /** The average, rounded down as the books do. */
    public long average() {
        long doubled = 2 * constant;
        for (var pool : dice.entrySet()) {
            doubled += pool.getValue() * (pool.getKey() + 1);
        }
        return Math.floorDiv(doubled, 2);
    }

    boolean isConstant() {
        return dice.isEmpty();
    }

    private boolean isModest() {
        return Math.abs(constant) <= LARGEST && dice.values().stream().allMatch(times -> Math.abs(times) <= LARGEST);
    }

    private @Nullable DiceSum apply(char operator, DiceSum other) {
        return switch (operator) {
            case '+' -> plus(other);
            case '-' -> plus(other.scaled(-1, 1));
            case '*' ->
                isConstant() ? other.scaled(constant, 1) : other.isConstant() ? scaled(other.constant, 1) : null;
            default -> other.isConstant() && other.constant != 0 ? scaled(1, other.constant) : null;
        };
    }

    private DiceSum plus(DiceSum other) {
        Map<Integer, Long> all = new LinkedHashMap<>(dice);
        other.dice.forEach((sides, times) -> all.merge(sides, times, Long::sum));
        all.values().removeIf(times -> times == 0);
        return new DiceSum(Collections.unmodifiableMap(all), constant + other.constant);
    }

    private DiceSum scaled(long factor, long divisor) {
        Map<Integer, Long> all = new LinkedHashMap<>(dice);
        all.replaceAll((sides, times) -> Math.floorDiv(times * factor, divisor));
        all.values().removeIf(times -> times == 0);
        return new DiceSum(Collections.unmodifiableMap(all), Math.floorDiv(constant * factor, divisor));
    }

    @Override
    public String toString() {
        var text = new StringBuilder();
        dice.forEach((sides, times) -> appendSigned(text, times).append('d').append(sides));
        if (constant != 0 || dice.isEmpty()) {
            appendSigned(text, constant);
        }
        return text.toString();
    }

    private static StringBuilder appendSigned(StringBuilder text, long number) {
        return text.isEmpty()
                ? text.append(number)
                : text.append(number < 0 ? " - " : " + ").append(Math.abs(number));
    }
}
