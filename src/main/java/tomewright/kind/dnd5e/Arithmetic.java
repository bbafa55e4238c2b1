package tomewright.kind.dnd5e;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the rules derive from an ability score, a challenge rating or a level. */
public final class Arithmetic {
    private static final Map<Double, Integer> XP_BELOW_ONE = Map.of(0.0, 10, 0.125, 25, 0.25, 50, 0.5, 100);

    /** For the ratings 1 to 30. */
    private static final List<Integer> XP = List.of(
            200, 450, 700, 1_100, 1_800, 2_300, 2_900, 3_900, 5_000, 5_900, 7_200, 8_400, 10_000, 11_500, 13_000,
            15_000, 18_000, 20_000, 22_000, 25_000, 33_000, 41_000, 50_000, 62_000, 75_000, 90_000, 105_000, 120_000,
            135_000, 155_000);

    private Arithmetic() {}

    public static int modifier(int score) {
        return Math.floorDiv(score - 10, 2);
    }

    /** Null for a rating that the rules do not have. */
    public static @Nullable Integer xp(double challenge) {
        boolean whole = challenge >= 1 && challenge <= XP.size() && challenge == Math.rint(challenge);
        return whole ? XP.get((int) challenge - 1) : XP_BELOW_ONE.get(challenge);
    }

    /** For a challenge rating, or a character's level. */
    public static int proficiency(double challenge) {
        return 2 + Math.max(0, (int) Math.ceil(challenge) - 1) / 4;
    }

    /** How many slots pact magic gives at a level. */
    public static int pactSlots(int level) {
        return (int) IntStream.of(1, 2, 11, 17).filter(gain -> gain <= level).count();
    }

    /** The spell level of all those slots. */
    public static int pactSlotLevel(int level) {
        return Math.min((level + 1) / 2, 5);
    }
}
