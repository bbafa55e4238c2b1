package tomewright.read.fivetools;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tomewright.kind.Kind;
import tomewright.model.Draft;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.copy.Copier;
import tomewright.read.fivetools.library.Books;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Library;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.prose.Scope;
import tomewright.read.format.Reading;

/** Turns entities into entries and books into pages. */
final class Converter {
    private static final Map<String, Consumer<Conversion>> BY_PROPERTY = new HashMap<>(RarerKinds.BY_PROPERTY);

    static {
        BY_PROPERTY.put("monster", Monsters::convert);
        BY_PROPERTY.put("legendaryGroup", Monsters::convertGroup);
        BY_PROPERTY.put("object", Monsters::convertObject);
        BY_PROPERTY.put("vehicle", Vehicles::convert);
        BY_PROPERTY.put("background", Origins::convertBackground);
        BY_PROPERTY.put("feat", Origins::convertFeat);
        Stream.of("race", "subrace").forEach(property -> BY_PROPERTY.put(property, Origins::convertRace));
        Stream.of("class", "subclass").forEach(property -> BY_PROPERTY.put(property, Classes::convert));
        Stream.of("item", "baseitem", "itemGroup", "magicvariant")
                .forEach(property -> BY_PROPERTY.put(property, Items::convert));
    }

    private final Library library;
    private final Copier copier;
    private final Spells spells;
    private final Lore lore;

    /** The inline stat blocks that are being read, and how many the entity or book at hand has had. */
    private final Set<Node> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private int inlined;

    Converter(Library library, Copier copier) {
        this.library = library;
        this.copier = copier;
        this.spells = new Spells(new SpellLists(library.index()));
        this.lore = new Lore(library.index());
    }

    void convert(Entity entity) {
        if (library.features().owner(entity).isEmpty()
                && !(entity.property().equals("itemType") && !entity.data().has("entries"))) {
            attempt(entity, () -> entry(entity, false));
        }
    }

    void convert(Books.Book book) {
        attempt(book.about(), () -> new Chapters(book, scope(book.about(), book.id())).read());
    }

    void reportUnusedLore() {
        lore.reportUnused();
    }

    private void attempt(Entity entity, Runnable conversion) {
        open.clear();
        inlined = 0;
        try {
            conversion.run();
        } catch (Rejection rejection) {
            entity.reading().problems().add(rejection.problem());
        }
    }

    private Optional<Draft> entry(Entity entity, boolean inline) {
        Property property = Property.of(entity.property())
                .filter(known -> known.name().equals(entity.property()))
                .orElse(null);
        if (property == null) {
            return Optional.empty();
        }
        Reading reading = entity.reading();
        Kind kind = reading.kinds()
                .singular(property.kind())
                .orElseThrow(() -> new Rejection(
                        Position.of(entity.data().position().path()),
                        "this 5etools file needs the kind " + Problem.quote(property.kind())
                                + ", which the project lacks",
                        "Use \"system: dnd5e\" in site/site.yaml, and give no kind of your own its plural."));
        if (entity.name().isEmpty()) {
            reading.problems()
                    .warning(
                            entity.data().position(),
                            "this " + entity.property() + " has no name; it is passed over",
                            "Give it a \"name\".");
            return Optional.empty();
        }
        var conversion = new Conversion(entity, scope(entity, ""));
        conversion.identify();
        (property.name().equals("spell")
                        ? (Consumer<Conversion>) spells::convert
                        : BY_PROPERTY.getOrDefault(property.name(), Conversion::text))
                .accept(conversion);
        lore.add(property, conversion, kind.find("lore").isPresent() ? "lore" : Kind.TEXT);
        return Optional.of(reading.entry(kind, conversion.fields(), inline));
    }

    private Scope scope(Entity entity, String book) {
        return new Scope(library, entity.reading(), book, this::inline);
    }

    /** A stat block can copy the very entity that it stands in. */
    private Optional<Draft> inline(Entity entity) {
        Data data = entity.data();
        if (++inlined > Limits.EMBEDDED_ENTRIES) {
            throw new Rejection(
                    data.position(),
                    "this shows more stat blocks than the limit of " + Limits.EMBEDDED_ENTRIES,
                    "Use tags in place of some of them.");
        } else if (!open.add(data.node())) {
            entity.reading()
                    .problems()
                    .warning(
                            data.position(),
                            "this stat block shows itself, so inside itself it is just a name",
                            "Copy another entity, or remove it from the copy.");
            return Optional.empty();
        }
        Optional<Draft> draft = entry(entity.with(copier.resolve(entity.property(), data)), true);
        open.remove(data.node());
        return draft;
    }
}
