package tomewright.kind.dnd5e;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import tomewright.model.Progression;

/** How fast a class gains the standard spell slots. */
public enum Caster {
    FULL(1, 1),
    HALF(2, 2),
    ARTIFICER(2, 1),
    THIRD(3, 3);

    /** For each spell level, the levels at which a full caster gains one more slot of it. */
    private static final List<List<Integer>> GAINS = List.of(
            List.of(1, 1, 2, 3),
            List.of(3, 3, 4),
            List.of(5, 5, 6),
            List.of(7, 8, 9),
            List.of(9, 10, 18),
            List.of(11, 19),
            List.of(13, 20),
            List.of(15),
            List.of(17));

    private final int slowness;
    private final int firstLevel;

    Caster(int slowness, int firstLevel) {
        this.slowness = slowness;
        this.firstLevel = firstLevel;
    }

    public static Optional<Caster> named(String name) {
        return Arrays.stream(values())
                .filter(caster -> caster.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The slots of each spell level. They stay as they are past the 20th level. */
    public Progression<Integer> slots() {
        NavigableMap<Integer, List<Integer>> steps = new TreeMap<>();
        for (int level = firstLevel; level <= Progression.USUAL_LENGTH; level++) {
            steps.put(level, ofFullCaster((level + slowness - 1) / slowness));
        }
        return new Progression<>(steps);
    }

    private static List<Integer> ofFullCaster(int level) {
        return GAINS.stream()
                .map(gains -> (int) gains.stream().filter(gain -> gain <= level).count())
                .takeWhile(count -> count > 0)
                .toList();
    }
}
