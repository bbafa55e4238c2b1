package tomewright.kind;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

    private final Problems problems;
    private final Map<String, Node.Mapping> definitions = new LinkedHashMap<>();
    private final Map<String, Set<String>> standardFields = new HashMap<>();
    private final Set<String> optional = new HashSet<>();

    public KindDefinitions(Problems problems) {
        this.problems = problems;
    }

    /** Adds a definition of the game system's. A name that begins with an underscore is a mixin's. */
    public void addStandard(String name, Node.Mapping definition) {
        add(name, definition);
        standardFields.put(name, fieldsOf(name, new HashSet<>()).keySet());
    }

    /** Adds one of the system's rarer kinds, which gives way to a project's own kind of the same plural. */
    public void addOptional(String name, Node.Mapping definition) {
        addStandard(name, definition);
        optional.add(name);
    }

    public void add(String name, Node.Mapping definition) {
        definition.expectOnly(KEYS, "key", problems);
        definitions.merge(Names.identifier(name), definition, KindDefinitions::merge);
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
                byAddress.computeIfPresent(
                        kind.address(),
                        (address, other) -> !kind.isStandard() && optional.contains(other.id()) ? null : other);
                if (Set.of("api/", "search/").contains(kind.address())
                        || byAddress.putIfAbsent(kind.address(), kind) != null) {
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

    private Kind kind(String id, Node.Mapping definition, FieldDefinitions reader) {
        Map<String, Node.Member> declared = fieldsOf(id, new HashSet<>());
        fieldsOf(COMMON, new HashSet<>()).forEach((name, common) -> {
            Node.Member own = declared.remove(name);
            boolean fixed = Kind.IDENTITY.contains(name) || name.equals(Kind.TEXT) || name.equals("aliases");
            if (own != null && fixed) {
                problems.error(
                        own.position(),
                        "every entry already has a field " + Problem.quote(name),
                        "Call this one something else.");
            }
            declared.put(name, own == null || fixed ? common : merge(common, own));
        });
        Map<String, Field> fields = new LinkedHashMap<>();
        declared.forEach((name, member) -> fields.put(name, reader.field(member)));

        var naming = new Kind.Naming(
                id,
                definition.text("plural").orElse(id.replace('_', ' ') + "s"),
                definition.text("label").orElse(null),
                FieldDefinitions.words(definition, "aliases").stream()
                        .map(word -> Names.identifier(word.flatten()))
                        .toList());
        List<Field> indexes = named(definition, "indexes", fields);
        Field grouping = named(definition, "group", fields).stream().findFirst().orElse(null);
        return new Kind(naming, fields, indexes, grouping, standardFields.getOrDefault(id, Set.of()));
    }

    /** A definition's fields: those of its mixins, then its own. */
    private Map<String, Node.Member> fieldsOf(String name, Set<String> seen) {
        Map<String, Node.Member> fields = new LinkedHashMap<>();
        Node.Mapping definition = definitions.get(name);
        if (definition == null || !seen.add(name)) {
            return fields;
        }
        for (Node mixin : FieldDefinitions.words(definition, "mixins")) {
            String file = "_" + Names.identifier(mixin.flatten());
            if (!definitions.containsKey(file)) {
                problems.error(
                        mixin.position(),
                        "there is no mixin " + Problem.quote(mixin.flatten()),
                        "Put its fields in site/kinds/" + file + ".yaml.");
            }
            fieldsOf(file, seen).forEach((id, member) -> fields.merge(id, member, KindDefinitions::merge));
        }
        definition
                .get("fields")
                .ifPresent(own -> own.asMapping("fields")
                        .members()
                        .forEach(member -> fields.merge(member.id(), member, KindDefinitions::merge)));
        return fields;
    }

    private List<Field> named(Node.Mapping definition, String key, Map<String, Field> fields) {
        Set<Field> found = new LinkedHashSet<>();
        for (Node name : FieldDefinitions.words(definition, key)) {
            Field field = fields.get(Names.identifier(name.flatten()));
            if (field == null) {
                problems.error(
                        name.position(),
                        "this kind has no field " + Problem.quote(name.flatten()),
                        Suggestions.remedy(name.flatten(), fields.keySet()));
            } else {
                found.add(field);
            }
        }
        return List.copyOf(found);
    }

    private static Node.Mapping merge(Node.Mapping first, Node.Mapping second) {
        Map<String, Node.Member> members = new LinkedHashMap<>();
        Stream.concat(first.members().stream(), second.members().stream())
                .forEach(member -> members.merge(member.id(), member, KindDefinitions::merge));
        return new Node.Mapping(List.copyOf(members.values()), second.position());
    }

    /** Lists are added to and mappings merged. Anything else is replaced. */
    private static Node.Member merge(Node.Member first, Node.Member second) {
        Node old = first.value();
        Node added = second.value();
        Node merged = added;
        if (old instanceof Node.Mapping || added instanceof Node.Mapping) {
            merged = merge(FieldDefinitions.spelledOut(old), FieldDefinitions.spelledOut(added));
        } else if (old instanceof Node.Sequence list && !first.id().equals("default")) {
            List<Node> more = added instanceof Node.Sequence others ? others.items() : List.of(added);
            merged = new Node.Sequence(
                    Stream.concat(list.items().stream(), more.stream()).toList(), added.position());
        }
        return new Node.Member(second.key(), second.position(), merged);
    }
}
