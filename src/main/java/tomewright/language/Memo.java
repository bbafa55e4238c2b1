package tomewright.language;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A function that remembers its results, for any number of threads. */
final class Memo<K, V> {
    private final Map<K, V> results = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    Memo(Function<K, V> function) {
        this.function = function;
    }

    V get(K key) {
        V known = results.get(key);
        return known == null ? results.computeIfAbsent(key, function) : known;
    }
}
