package tomewright.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What a character has at each level. A step holds until the next one, and an empty step stands for nothing. */
public record Progression<T>(NavigableMap<Integer, List<T>> steps) {
    /** The level that the game's own classes end at. */
    public static final int USUAL_LENGTH = 20;

    public Progression {
        steps = Collections.unmodifiableNavigableMap(new TreeMap<>(steps));
    }

    /** One value for each level from the first, and nothing after the last. */
    public static <T> Progression<T> of(List<List<T>> values) {
        NavigableMap<Integer, List<T>> steps = new TreeMap<>();
        values.forEach(value -> steps.put(steps.size() + 1, value));
        steps.put(steps.size() + 1, List.of());
        return new Progression<>(steps);
    }

    public List<T> at(int level) {
        Map.Entry<Integer, List<T>> step = steps.floorEntry(level);
        return step == null ? List.of() : step.getValue();
    }

    /** The last level that it speaks of. A final step that never ends goes on to the usual length. */
    public int length() {
        Map.Entry<Integer, List<T>> last = steps.lastEntry();
        if (last == null) {
            return 0;
        }
        return last.getValue().isEmpty() ? last.getKey() - 1 : Math.max(last.getKey(), USUAL_LENGTH);
    }

    /** The value at each level from the first. */
    public List<List<T>> values() {
        return IntStream.rangeClosed(1, length()).mapToObj(this::at).toList();
    }

    Progression<T> map(UnaryOperator<List<T>> change) {
        NavigableMap<Integer, List<T>> changed = new TreeMap<>(steps);
        changed.replaceAll((level, value) -> change.apply(value));
        return new Progression<>(changed);
    }
}
