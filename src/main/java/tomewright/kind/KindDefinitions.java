package tomewright.kind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Gathers definition files and makes kinds of them. A second file of one name adds to the first. */
public final class KindDefinitions {
    /** The mixin that every kind has. */
    private static final String COMMON = "_entry";

    private static final List<String> KEYS =
            List.of("plural", "label", "aliases", "mixins", "fields", "indexes", "group");

    /** The folders of a site that are not a kind's to take. */
    private static final Set<String> RESERVED = Set.of("api/", "search/", "theme/");

    private final Problems problems;
    private final DefinitionChecks checks;
    private final Map<String, Node.Mapping> definitions = new LinkedHashMap<>();
    private final Map<String, Set<String>> standardFields = new HashMap<>();
    private final Set<String> optional = new HashSet<>();
    private final Set<String> whole = new HashSet<>();

    public KindDefinitions(Problems problems) {
        this.problems = problems;
        this.checks = new DefinitionChecks(problems);
    }

    /** Adds a definition of the game system's. A name that begins with an underscore is a mixin's. */
    public void addStandard(String name, Node.Mapping definition) {
        add(name, definition);
        standardFields.put(name, fieldsOf(name).keySet());
    }

    /** Adds one of the system's rarer kinds, which gives way to a project's own kind of the same plural. */
    public void addOptional(String name, Node.Mapping definition) {
        addStandard(name, definition);
        optional.add(name);
    }

    /** Adds a kind of another game's, which takes the place of any built-in one of its name or its plural. */
    public void replace(String name, Node.Mapping definition) {
        String id = Names.identifier(name);
        definitions.remove(id);
        standardFields.remove(id);
        optional.remove(id);
        whole.add(id);
        add(id, definition);
    }

    public void add(String name, Node.Mapping definition) {
        definition.expectOnly(KEYS, "key", problems);
        try {
            definitions.merge(Names.identifier(name), definition, Additions::toKind);
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
        }
    }

    public Kinds build() {
        List<String> ids = definitions.keySet().stream()
                .filter(name -> !name.startsWith("_"))
                .toList();
        Map<String, Kind> byAddress = new LinkedHashMap<>();
        for (String id : ids) {
            Node.Mapping definition = requireNonNull(definitions.get(id));
            try {
                Kind kind = kind(id, definition, new FieldDefinitions(ids, problems));
                // A game system gains kinds over time, and those must not take an address that a project has in use.
                byAddress.computeIfPresent(kind.address(), (address, other) -> givesWay(other, kind) ? null : other);
                if (RESERVED.contains(kind.address()) || byAddress.putIfAbsent(kind.address(), kind) != null) {
                    throw new Rejection(
                            definition.get("plural").orElse(definition).position(),
                            "the address " + kind.address() + " is taken",
                            "Give this kind another plural.");
                }
            } catch (Rejection rejection) {
                problems.add(rejection.problem());
            }
        }
        return new Kinds(List.copyOf(byAddress.values()));
    }

    private boolean givesWay(Kind earlier, Kind later) {
        return !later.isStandard()
                && (optional.contains(earlier.id()) || (earlier.isStandard() && whole.contains(later.id())));
    }

    private Kind kind(String id, Node.Mapping definition, FieldDefinitions reader) {
        Map<String, Node.Member> declared = fieldsOf(id);
        Map<String, Node.Member> written = new LinkedHashMap<>(declared);
        fieldsOf(COMMON).forEach((name, common) -> {
            Node.Member own = declared.remove(name);
            written.remove(name);
            boolean fixed = Kind.IDENTITY.contains(name) || name.equals(Kind.TEXT) || name.equals("aliases");
            if (own != null && fixed) {
                problems.error(
                        own.position(),
                        "every entry already has a field " + Problem.quote(name),
                        "Call this one something else.");
            }
            declared.put(name, own == null || fixed ? common : Additions.toField(common, own));
        });
        Map<String, Field> fields = new LinkedHashMap<>();
        declared.forEach((name, member) -> fields.put(name, reader.field(member)));
        Set<String> standard = standardFields.getOrDefault(id, Set.of());
        placeRows(fields, written, standard);
        checks.names(id, definition, written, fields, standard);

        var naming = new Kind.Naming(
                id,
                definition.text("plural").orElse(id.replace('_', ' ') + "s"),
                definition.text("label").orElse(null),
                FieldDefinitions.words(definition, "aliases").stream()
                        .map(word -> Names.identifier(word.flatten()))
                        .toList());
        List<Field> indexes = named(definition, "indexes", fields);
        Field grouping = named(definition, "group", fields).stream().findFirst().orElse(null);
        return new Kind(naming, fields, indexes, grouping, standard);
    }

    /** Blocks that a project puts before a field of one line stand among the facts, unless it says otherwise. */
    private static void placeRows(Map<String, Field> fields, Map<String, Node.Member> declared, Set<String> standard) {
        List<Field> waiting = new ArrayList<>();
        declared.forEach((name, member) -> {
            Field field = requireNonNull(fields.get(name));
            if (!field.type().isLong()) {
                waiting.forEach(blocks -> fields.put(blocks.name(), blocks.with(Field.Trait.ROWS)));
                waiting.clear();
            } else if (field.type() == FieldType.BLOCKS
                    && !field.is(Field.Trait.LEVELED)
                    && !standard.contains(name)
                    && FieldDefinitions.spelledOut(member.value()).get("rows").isEmpty()) {
                waiting.add(field);
            }
        });
    }

    /** A definition's fields: those of its mixins, then its own. */
    private Map<String, Node.Member> fieldsOf(String name) {
        Map<String, Node.Member> fields = new LinkedHashMap<>();
        gather(List.of(name), new HashSet<>(), fields);
        return fields;
    }

    /** The chain leads from a kind to the mixin whose turn it is. One that two mixins share is taken once. */
    private void gather(List<String> chain, Set<String> taken, Map<String, Node.Member> fields) {
        String name = chain.get(chain.size() - 1);
        Node.Mapping definition = definitions.get(name);
        if (definition == null || !taken.add(name)) {
            return;
        }
        for (Node mixin : FieldDefinitions.words(definition, "mixins")) {
            String file = "_" + Names.identifier(mixin.flatten()).replaceFirst("^_", "");
            List<String> longer = Stream.concat(chain.stream(), Stream.of(file)).toList();
            if (chain.contains(file)) {
                problems.error(
                        mixin.position(),
                        "these mixins take in each other: "
                                + String.join(" → ", longer.subList(chain.indexOf(file), longer.size())),
                        "Remove one of them from the mixins of another.");
            } else if (!definitions.containsKey(file)) {
                problems.error(
                        mixin.position(),
                        "there is no mixin " + Problem.quote(mixin.flatten()),
                        Suggestions.remedy(
                                mixin.flatten(), mixins(), "Put its fields in site/kinds/" + file + ".yaml."));
            }
            gather(longer, taken, fields);
        }
        definition
                .get("fields")
                .ifPresent(own -> own.asMapping("fields")
                        .members()
                        .forEach(member -> fields.merge(member.id(), member, Additions::toField)));
    }

    private List<String> mixins() {
        return definitions.keySet().stream()
                .filter(name -> name.startsWith("_") && !name.equals(COMMON))
                .map(name -> name.substring(1))
                .toList();
    }

    private List<Field> named(Node.Mapping definition, String key, Map<String, Field> fields) {
        Map<String, Field> found = new LinkedHashMap<>();
        for (Node name : FieldDefinitions.words(definition, key)) {
            Field field = fields.get(Names.identifier(name.flatten()));
            if (field == null) {
                problems.error(
                        name.position(),
                        "this kind has no field " + Problem.quote(name.flatten()),
                        Suggestions.remedy(name.flatten(), fields.keySet()));
            } else if (checks.hasFacets(field, name.position())) {
                found.put(field.name(), field);
            }
        }
        return List.copyOf(found.values());
    }
}
