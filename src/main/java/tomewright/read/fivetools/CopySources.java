package tomewright.read.fivetools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tomewright.model.Draft;
import tomewright.raw.Data;
import tomewright.read.fivetools.copy.Originals;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Property;
import tomewright.read.format.OtherEntries;

/** Seeks an original in the source that is named, then in other formats, and then by its name alone. */
record CopySources(Index written, OtherEntries others) implements Originals {
    private static final List<String> ITEMS = List.of("item", "baseitem", "itemGroup");

    /** Entities of one name may differ in these. */
    private static final List<String> MARKS = List.of(
            "className", "classSource", "subclassShortName", "subclassSource", "level", "raceName", "pantheon", "set");

    @Override
    public Optional<Data> find(String property, Data reference) {
        String name = reference
                .get("name")
                .or(reference.get("shortName"))
                .or(reference.get("abbreviation"))
                .text();
        String source = reference.text("source");
        List<String> properties = ITEMS.contains(property) ? ITEMS : List.of(property);
        List<Entity> named = properties.stream()
                .flatMap(each -> written.named(each, name))
                .filter(entity -> !entity.data().get("_copy").equals(reference))
                .filter(entity -> marksAgree(entity, reference))
                .toList();
        return named.stream()
                .filter(entity -> written.isFrom(entity, source))
                // Copies that keep their original's name and source would otherwise take each other for it.
                .min(Comparator.comparing(entity -> entity.data().has("_copy")))
                .or(() -> elsewhere(property, name, source).isPresent()
                        ? Optional.empty()
                        // Two books may each rework an absent original under its own name.
                        : named.stream()
                                .filter(entity -> !entity.data().has("_copy"))
                                .findFirst())
                .map(Entity::data);
    }

    private static boolean marksAgree(Entity entity, Data reference) {
        return MARKS.stream()
                .filter(mark -> reference.has(mark) && entity.data().has(mark))
                .allMatch(mark -> entity.says(mark, reference.text(mark)));
    }

    @Override
    public Optional<Draft> elsewhere(String property, String name, String source) {
        return Property.of(property)
                .filter(known -> known.name().equals(property))
                .flatMap(known -> others.find(known.kind(), name, source));
    }
}
