package tomewright.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Value;

/** One comparison in a list's {@code where}. A field with several values passes if one of them does. */
record Condition(Field field, String operator, Facet wanted) {
    /** The value that some conditions require a field to have, if they do. */
    static @Nullable String required(List<Condition> conditions, Field field) {
        return conditions.stream()
                .filter(each -> each.field().equals(field) && each.operator().equals("="))
                .map(each -> each.wanted().key())
                .findFirst()
                .orElse(null);
    }

    boolean admits(Entry entry, Facets facets) {
        List<Facet> values = wanted.value() instanceof Value.Ranks ? rank(entry) : facets.of(field, entry);
        return switch (operator) {
            case "=" -> values.stream().anyMatch(this::isWanted);
            case "!=" -> values.stream().noneMatch(this::isWanted);
            case "<" -> values.stream().anyMatch(value -> value.rank() < wanted.rank());
            case "<=" -> values.stream().anyMatch(value -> value.rank() <= wanted.rank());
            case ">" -> values.stream().anyMatch(value -> value.rank() > wanted.rank());
            default -> values.stream().anyMatch(value -> value.rank() >= wanted.rank());
        };
    }

    /** The number that an entry has for the name that is wanted. */
    private List<Facet> rank(Entry entry) {
        return entry.fields().get(field.name()) instanceof Value.Ranks ranks
                ? ranks.ranks().entrySet().stream()
                        .filter(rank -> Names.key(rank.getKey()).equals(wanted.key()))
                        .map(rank -> Facet.number(rank.getValue()))
                        .toList()
                : List.of();
    }

    private boolean isWanted(Facet value) {
        return value.answersTo(wanted.key()) || value.rank() == wanted.rank();
    }
}
