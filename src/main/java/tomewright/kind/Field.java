package tomewright.kind;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.model.Value;

/**
 * One field of a kind.
 *
 * @param label what to call it if no language file says
 * @param item what each item of a list is
 * @param parts the known keys of a map
 * @param fallback the default value
 */
public record Field(
        String name,
        FieldType type,
        @Nullable String label,
        List<String> aliases,
        Set<Trait> traits,
        Rules rules,
        @Nullable Field item,
        Map<String, Field> parts,
        @Nullable Value fallback) {

    /** The part of a map that a plain value stands for, as in {@code {value: 7, max: 10}}. */
    public static final String MAIN_PART = "value";

    /** The switches in a field's definition. */
    public enum Trait {
        REQUIRED,
        /** Lists can be filtered by it. */
        FACET,
        /** Lists show it. */
        COLUMN,
        /** A number that is shown with its sign, as a bonus is. */
        SIGNED,
        /** Wording that does not fit the type is kept as text, and is no error. */
        OR_TEXT,
        /** Blocks that may have levels, and that show in their order, each under a heading. */
        LEVELED,
        /** A reference whose target lists the entries that refer to it in this way. */
        LISTED,
        /** Blocks that show among the facts, each as a row whose label is its name. */
        ROWS
    }

    /**
     * What narrows a type.
     *
     * @param values the known choices, in game order
     * @param synonyms other words for choices
     * @param words numbers that have names
     * @param kind what a reference leads to; any kind if null
     * @param note the field that takes a remark in brackets after this one's value
     */
    public record Rules(
            double min,
            double max,
            List<String> values,
            Map<String, String> synonyms,
            Map<String, Integer> words,
            @Nullable String kind,
            @Nullable String note) {
        static final Rules NONE = new Rules(
                Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), Map.of(), Map.of(), null, null);
    }

    /** A field with no rules, such as one that its kind does not know. */
    public static Field plain(String name, FieldType type) {
        return new Field(name, type, null, List.of(), Set.of(), Rules.NONE, null, Map.of(), null);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The field that describes one value: a list's item, or else this one. */
    public Field single() {
        return item == null ? this : item;
    }

    public Field part(String key) {
        Field part = parts.get(key);
        return part == null ? plain(key, FieldType.TEXT) : part;
    }

    /** The part with this name or alias. */
    Optional<Field> findPart(String id) {
        return Optional.ofNullable(parts.get(id))
                .or(() -> parts.values().stream()
                        .filter(part -> part.aliases.contains(id))
                        .findFirst());
    }

    /** Whether its values can be told apart, as filters, indexes and groups need. */
    boolean hasFacets() {
        FieldType one = single().type;
        return !one.isLong() && one != FieldType.MAP && one != FieldType.IMAGE && one != FieldType.ABILITIES;
    }

    /** Whether an entry has to give it. */
    public boolean isNeeded() {
        return is(Trait.REQUIRED) && fallback == null;
    }

    Field with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Field(name, type, label, aliases, Set.copyOf(more), rules, item, parts, fallback);
    }

    Field withFallback(Value value) {
        return new Field(name, type, label, aliases, traits, rules, item, parts, value);
    }
}
