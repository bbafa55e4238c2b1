package tomewright.dice;

import java.util.List;

/** A dice expression. It means the same whichever {@link Notation} it was written in. */
public sealed interface Dice {
    /** The most dice that one expression may roll, before rerolls and explosions. */
    int LIMIT = 1_000;

    /** How many dice the expression begins by rolling. */
    long count();

    record Constant(int value) implements Dice {
        @Override
        public long count() {
            return 0;
        }
    }

    /** Dice of one shape, and what is done to them, in order. */
    record Pool(int times, Die die, List<Modifier> modifiers) implements Dice {
        public static Pool of(int times, int sides, Modifier... modifiers) {
            return new Pool(times, new Die(1, sides), List.of(modifiers));
        }

        @Override
        public long count() {
            return times;
        }
    }

    /** A die with one face for each number in a range: 1 to 6, or −1 to 1 for a Fudge die. */
    record Die(int lowest, int highest) {
        static final Die FUDGE = new Die(-1, 1);
        static final Die UBIQUITY = new Die(0, 1);
    }

    /** A Hero System damage roll. Its body rolls nothing: it reads the latest stun roll of the same dice. */
    record Hero(double times, int sides, boolean body) implements Dice {
        @Override
        public long count() {
            return (long) Math.ceil(times);
        }
    }

    /** Two expressions joined by one of {@code + - * /}. Division rounds down. */
    record Arithmetic(char operator, Dice left, Dice right) implements Dice {
        @Override
        public long count() {
            return left.count() + right.count();
        }
    }

    /** The roll that a bonus such as "+4 to hit" stands for. */
    static Dice d20(int bonus) {
        return new Arithmetic(bonus < 0 ? '-' : '+', Pool.of(1, 20), new Constant(Math.abs(bonus)));
    }
}
