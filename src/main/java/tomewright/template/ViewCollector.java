package tomewright.template;

import com.samskivert.mustache.DefaultCollector;
import com.samskivert.mustache.Mustache;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** How templates find their variables: in views and maps, and never among the methods of a string or a number. */
final class ViewCollector extends DefaultCollector {
    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
        return context instanceof Record || context instanceof Map || context instanceof List
                ? super.createFetcher(context, name)
                : null;
    }

    /** JMustache stores a fetcher again at each use. Only the first store is needed, and the others make threads wait. */
    @Override
    public <K, V> Map<K, V> createFetcherCache() {
        return new ConcurrentHashMap<>() {
            private static final long serialVersionUID = 1;

            @Override
            public @Nullable V put(K key, V value) {
                V known = get(key);
                return known == null ? super.put(key, value) : known;
            }
        };
    }
}
