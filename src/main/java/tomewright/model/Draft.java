package tomewright.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Position;

/**
 * An entry as one file gives it: typed, but without what it copies, what is derived and where it goes.
 *
 * @param inline whether it shows only where it is defined
 * @param sound whether it was read without an error
 */
public record Draft(
        String kind,
        String name,
        @Nullable String source,
        @Nullable String slug,
        Target.@Nullable Named original,
        Fields fields,
        boolean inline,
        boolean sound,
        Position position,
        Translation translation) {
    public Draft with(Fields newFields, Translation newTranslation) {
        return new Draft(kind, name, source, slug, original, newFields, inline, sound, position, newTranslation);
    }

    public Draft unsound() {
        return new Draft(kind, name, source, slug, original, fields, inline, false, position, translation);
    }

    /** Values by field, the text among them, and the fields that were emptied on purpose. */
    public record Fields(Map<String, Value> values, Set<String> removed) {
        public static final Fields NONE = new Fields(Map.of(), Set.of());

        /** These fields on top of others. Ability scores count one by one. */
        public Fields over(Fields others) {
            if (others.values.isEmpty() && others.removed.isEmpty()) {
                return this;
            }
            Map<String, Value> merged = new LinkedHashMap<>(others.values);
            merged.keySet().removeAll(removed);
            values.forEach((name, value) -> merged.merge(name, value, Fields::replace));
            Set<String> gone = new HashSet<>(others.removed);
            gone.addAll(removed);
            return new Fields(Collections.unmodifiableMap(merged), Set.copyOf(gone));
        }

        public Fields without(Collection<String> names) {
            return new Fields(Map.of(), Set.copyOf(names)).over(this);
        }

        private static Value replace(Value old, Value own) {
            if (old instanceof Stat.Abilities before && own instanceof Stat.Abilities after) {
                var scores = new TreeMap<>(before.scores());
                scores.putAll(after.scores());
                return new Stat.Abilities(Collections.unmodifiableSortedMap(scores));
            }
            return own;
        }
    }
}
