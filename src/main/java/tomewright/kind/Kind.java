package tomewright.kind;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.model.Stat;

/** A kind of entry, as its definition describes it. */
public final class Kind {
    /** The fields that say which entry this is. A draft holds them apart from the rest, and no kind may change them. */
    public static final Set<String> IDENTITY = Set.of("kind", "name", "source", "slug", "copy");

    /** The field that holds an entry's prose. */
    public static final String TEXT = "text";

    private final Naming naming;
    private final String address;
    private final Map<String, Field> fields;
    private final List<Field> indexes;
    private final @Nullable Field grouping;
    private final Set<String> standard;
    private final Map<String, Field> spellings = new HashMap<>();
    private final Map<Field.Trait, List<Field>> byTrait = new EnumMap<>(Field.Trait.class);

    /** What a kind is called, and the other words for it in sources, as singular or plural. */
    record Naming(String id, String plural, @Nullable String label, List<String> aliases) {}

    Kind(
            Naming naming,
            Map<String, Field> fields,
            List<Field> indexes,
            @Nullable Field grouping,
            Set<String> standard) {
        this.naming = naming;
        this.address = Names.slug(naming.plural()) + "/";
        this.fields = Collections.unmodifiableMap(fields);
        this.indexes = List.copyOf(indexes);
        this.grouping = grouping;
        this.standard = Set.copyOf(standard);
        for (Field field : fields.values()) {
            field.aliases().forEach(alias -> spellings.put(alias, field));
            field.traits()
                    .forEach(trait -> byTrait.computeIfAbsent(trait, none -> new ArrayList<>())
                            .add(field));
        }
        spellings.putAll(fields);
    }

    public String id() {
        return naming.id();
    }

    public String plural() {
        return naming.plural();
    }

    /** What to call one entry if no language file says. */
    public String label() {
        return requireNonNullElse(naming.label(), Names.capitalise(id().replace('_', ' ')));
    }

    /** The address of the kind's list, below which its entries are. */
    public String address() {
        return address;
    }

    /** Other words for the kind, such as "monster". */
    public List<String> aliases() {
        return naming.aliases();
    }

    /** Every field, with those that all entries have last. */
    public Collection<Field> fields() {
        return fields.values();
    }

    public List<Field> fieldsThatAre(Field.Trait trait) {
        return Collections.unmodifiableList(byTrait.getOrDefault(trait, List.of()));
    }

    /** The field with this name or alias, in any spelling. */
    public Optional<Field> find(String name) {
        Field exact = spellings.get(name);
        return Optional.ofNullable(exact == null ? spellings.get(Names.identifier(name)) : exact);
    }

    /** The field behind one of an entry's values, known to the kind or not. */
    public Field field(String name) {
        Field field = fields.get(name);
        return field == null ? Field.plain(name, FieldType.TEXT) : field;
    }

    /** The field that holds a single score such as {@code str}, if the name is one and no field of its own. */
    Optional<Field> holderOfScore(String name) {
        return find(name).isPresent() || Stat.Ability.named(name).isEmpty()
                ? Optional.empty()
                : fields().stream()
                        .filter(field -> field.type() == FieldType.ABILITIES)
                        .findFirst();
    }

    /** The field of blocks that a name such as {@code trait} adds one block to. */
    public Optional<Field> holderOfBlock(String name) {
        return find(name + "s")
                .filter(field -> field.type() == FieldType.BLOCKS && find(name).isEmpty());
    }

    /** Whether an entry may have this key. */
    public boolean accepts(String name) {
        return find(name).isPresent() || holderOfScore(name).isPresent();
    }

    public List<String> fieldNames() {
        return Stream.concat(fields.keySet().stream(), fields().stream().flatMap(field -> field.aliases().stream()))
                .toList();
    }

    /** The fields that get a page for each of their values. */
    public List<Field> indexes() {
        return indexes;
    }

    /** The field that an index page groups its entries by. */
    public Optional<Field> grouping() {
        return Optional.ofNullable(grouping);
    }

    /** Whether the game system defines the kind, so that the built-in theme may have a template for it. */
    public boolean isStandard() {
        return !standard.isEmpty();
    }

    /** Whether the game system defines the field, so that such a template has a place for it. */
    public boolean isStandard(String field) {
        return standard.contains(field);
    }
}
