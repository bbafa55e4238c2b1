package tomewright.kind;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.kind.book.Numerals;
import tomewright.model.Names;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Finds what is well formed in a definition and yet cannot do what its author meant. */
final class DefinitionChecks {
    private static final Set<String> DIRECTIVES = Set.of("entry", "embed", "list");

    /** What a list's query string uses besides the names of its filters. */
    private static final Set<String> QUERY_KEYS = Set.of("sort", "show");

    private final Problems problems;

    DefinitionChecks(Problems problems) {
        this.problems = problems;
    }

    /** Rejects a field that no value could satisfy, and warns of keys that have no effect. */
    void field(Field field, Node.Mapping definition) {
        Field.Rules rules = field.rules();
        if (rules.min() > rules.max()) {
            throw new Rejection(
                    definition.get("min").orElse(definition).position(),
                    "min is " + Numerals.plain(rules.min()) + ", which is above the max of "
                            + Numerals.plain(rules.max()),
                    "Swap the two, or remove one.");
        }
        for (Node.Member key : definition.filled()) {
            if (!field.type().takes(key.id()) && !field.single().type().takes(key.id())) {
                problems.warning(
                        key.position(),
                        Problem.quote(key.key()) + " means nothing for the type "
                                + field.single().type().id(),
                        "Remove it, or make the type " + typesThatTake(key.id()) + ".");
            }
        }
        if (field.is(Field.Trait.FACET)) {
            hasFacets(field, definition.get("facet").orElse(definition).position());
        }
    }

    /** Whether a filter, an index or a group can go by the field. Warns if not. */
    boolean hasFacets(Field field, Position use) {
        if (!field.hasFacets()) {
            problems.warning(
                    use,
                    "entries cannot be filtered or indexed by " + Problem.quote(field.name()) + ", whose type is "
                            + field.single().type().id(),
                    "Use a field of short values, such as a choice or a number.");
        }
        return field.hasFacets();
    }

    /** Warns of the names in a kind that already mean something else, or that name nothing. */
    void names(
            String id,
            Node.Mapping definition,
            Map<String, Node.Member> written,
            Map<String, Field> fields,
            Set<String> standard) {
        if (DIRECTIVES.contains(id)) {
            problems.warning(
                    definition.position(),
                    "the directive " + Problem.quote(id) + " is taken, so this kind has none",
                    "Rename the kind, or write \".. entry:: NAME\" with \":kind: " + id + "\".");
        } else if (id.equals("dice")) {
            problems.warning(
                    definition.position(),
                    "the tag {@dice} rolls dice, so this kind has none",
                    "Rename the kind, or refer to its entries as [[dice:NAME]].");
        }
        Map<String, String> owners = new HashMap<>();
        fields.keySet().forEach(name -> owners.put(name, name));
        for (Field field : fields.values()) {
            Node.Member member = written.get(field.name());
            if (member != null) {
                Node.Mapping own = FieldDefinitions.spelledOut(member.value());
                fieldName(field, member.position());
                // A project may well give a field of its own the name that is a built-in field's alias.
                if (!standard.contains(field.name())) {
                    aliases(field, FieldDefinitions.words(own, "aliases"), owners);
                }
                own.get("note").ifPresent(note -> note(note, fields.keySet()));
            }
        }
    }

    private void fieldName(Field field, Position position) {
        if (field.name().equals("inline")) {
            problems.warning(
                    position,
                    "in a directive \"inline\" is an option, and does not give this field",
                    "Call the field something else, with \"label: Inline\".");
        } else if (field.is(Field.Trait.FACET) && QUERY_KEYS.contains(field.name())) {
            problems.warning(
                    position,
                    "a list's address uses " + Problem.quote(field.name()) + " itself, so this filter cannot work",
                    "Call the field something else, with \"aliases: [" + field.name() + "]\".");
        }
    }

    private void aliases(Field field, List<Node> aliases, Map<String, String> owners) {
        for (Node alias : aliases) {
            String owner = owners.computeIfAbsent(Names.identifier(alias.flatten()), free -> field.name());
            if (!owner.equals(field.name())) {
                problems.warning(
                        alias.position(),
                        Problem.quote(alias.flatten()) + " already means the field " + Problem.quote(owner),
                        "Remove this alias.");
            }
        }
    }

    private void note(Node name, Set<String> fields) {
        if (!fields.contains(Names.identifier(name.flatten()))) {
            problems.warning(
                    name.position(),
                    "this kind has no field " + Problem.quote(name.flatten()) + " to take the note",
                    Suggestions.remedy(name.flatten(), fields));
        }
    }

    private static String typesThatTake(String key) {
        return Arrays.stream(FieldType.values())
                .filter(type -> type.takes(key))
                .map(FieldType::id)
                .collect(Collectors.joining(" or "));
    }
}
