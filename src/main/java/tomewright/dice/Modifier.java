package tomewright.dice;

/** One thing done to a pool of dice. A cap or limit of 0 means none. */
public sealed interface Modifier {
    /** The faces from {@code lowest} to {@code highest}, both included. */
    record Faces(int lowest, int highest) {
        /** Beyond any face, and any total of exploding dice. */
        static final int FAR = 1_000_000_000;

        static Faces atLeast(int face) {
            return new Faces(face, FAR);
        }

        static Faces atMost(int face) {
            return new Faces(-FAR, face);
        }

        boolean cover(Dice.Die die) {
            return lowest <= die.lowest() && highest >= die.highest();
        }
    }

    record Keep(boolean highest, int count) implements Modifier {}

    record Drop(boolean highest, int count) implements Modifier {}

    /** Once the pool is rolled, replaces matching dice: once each, or until none matches. */
    record Reroll(Faces faces, boolean repeat, int cap) implements Modifier {}

    /** Once the pool is rolled, adds a die for each match; with {@code repeat}, for matches among those too. */
    record Explode(Faces faces, boolean repeat, int cap) implements Modifier {}

    /** Rolls a die that shows less than {@code below} again, before the next die is rolled. */
    record Retry(int below, Outcome outcome) implements Modifier {
        public enum Outcome {
            UNTIL_PASSED,
            KEEP_SECOND,
            KEEP_BETTER
        }
    }

    /** Rolls on and adds up while a die shows its top face, {@code limit} rolls at most, before the next die. */
    record Compound(int limit) implements Modifier {}

    record AddToEach(int amount) implements Modifier {}

    /** A die outside the faces counts as the nearest of them. */
    record Bound(Faces faces) implements Modifier {}

    /** The total is the number of matching dice. */
    record Successes(Faces faces) implements Modifier {}
}
