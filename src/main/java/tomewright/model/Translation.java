package tomewright.model;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What its translations give an entry.
 *
 * @param names its name in each language that has one, by tag; empty if it has no translation at all
 * @param fields those whose values are in the language that it is seen in, where that is not the main one
 */
public record Translation(Map<String, String> names, Set<String> fields) {
    public static final Translation NONE = new Translation(Map.of(), Set.of());

    /** This for a copy, whose original's fields are as translated as they were there, unless it has its own. */
    public Translation over(Translation original, Set<String> own) {
        return original.fields.isEmpty()
                ? this
                : new Translation(
                        names,
                        Stream.concat(fields.stream(), original.fields.stream().filter(field -> !own.contains(field)))
                                .collect(Collectors.toUnmodifiableSet()));
    }
}
