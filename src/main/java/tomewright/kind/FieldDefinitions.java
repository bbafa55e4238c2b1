package tomewright.kind;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tomewright.model.Names;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Reads the definition of one field. A faulty one is reported, and becomes text so that its entries can be checked. */
final class FieldDefinitions {
    private static final List<String> TYPES =
            Arrays.stream(FieldType.values()).map(FieldType::id).toList();
    private static final List<String> KEYS = List.of(
            "type",
            "label",
            "aliases",
            "required",
            "facet",
            "column",
            "signed",
            "or_text",
            "leveled",
            "listed",
            "min",
            "max",
            "values",
            "synonyms",
            "words",
            "kind",
            "note",
            "of",
            "fields",
            "default");

    private final List<String> kinds;
    private final Problems problems;

    FieldDefinitions(List<String> kinds, Problems problems) {
        this.kinds = kinds;
        this.problems = problems;
    }

    /** {@code speed: distance} is short for {@code speed: {type: distance}}. */
    static Node.Mapping spelledOut(Node definition) {
        return definition instanceof Node.Mapping mapping
                ? mapping
                : new Node.Mapping(
                        List.of(new Node.Member("type", definition.position(), definition)), definition.position());
    }

    /** The words under a key, written as a list or with commas. */
    static List<Node> words(Node.Mapping definition, String key) {
        return definition.get(key).stream()
                .flatMap(node -> ValueReader.items(node).stream())
                .toList();
    }

    Field field(Node.Member member) {
        try {
            return read(member.id(), spelledOut(member.value()));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Field.plain(member.id(), FieldType.TEXT);
        }
    }

    private Field read(String name, Node.Mapping definition) {
        definition.expectOnly(KEYS, "key", problems);
        Set<Field.Trait> traits = Arrays.stream(Field.Trait.values())
                .filter(trait -> definition
                        .get(Names.identifier(trait.name()))
                        .filter(this::isOn)
                        .isPresent())
                .collect(Collectors.toUnmodifiableSet());
        Field.Rules rules = rules(definition);
        FieldType implied = rules.values().isEmpty() ? FieldType.TEXT : FieldType.CHOICE;
        FieldType type = definition.get("type").map(FieldDefinitions::type).orElse(implied);

        Map<String, Field> known = new LinkedHashMap<>();
        definition
                .get("fields")
                .ifPresent(parts ->
                        parts.asMapping("fields").members().forEach(part -> known.put(part.id(), field(part))));
        Map<String, Field> parts = Collections.unmodifiableMap(known);
        FieldType itemType = definition.get("of").map(FieldDefinitions::type).orElse(implied);
        Field item = type == FieldType.LIST
                ? new Field(name, itemType, null, List.of(), traits, rules, null, parts, null)
                : null;

        List<String> aliases = words(definition, "aliases").stream()
                .map(word -> Names.identifier(word.flatten()))
                .toList();
        var field =
                new Field(name, type, definition.text("label").orElse(null), aliases, traits, rules, item, parts, null);
        return definition
                .get("default")
                .map(value -> field.withFallback(ValueReader.plain(problems).read(field, value)))
                .orElse(field);
    }

    private Field.Rules rules(Node.Mapping definition) {
        return new Field.Rules(
                definition.get("min").map(node -> number("min", node)).orElse(Field.Rules.NONE.min()),
                definition.get("max").map(node -> number("max", node)).orElse(Field.Rules.NONE.max()),
                words(definition, "values").stream()
                        .map(word -> word.flatten().toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList(),
                byWord(definition, "synonyms", choice -> choice.flatten().toLowerCase(Locale.ROOT)),
                byWord(definition, "words", value -> (int) number("a word's number", value)),
                definition.get("kind").map(this::kind).orElse(null),
                definition.text("note").map(Names::identifier).orElse(null));
    }

    private static <T> Map<String, T> byWord(Node.Mapping definition, String key, Function<Node, T> meaning) {
        Map<String, T> meanings = new LinkedHashMap<>();
        definition
                .get(key)
                .ifPresent(words -> words.asMapping(key)
                        .filled()
                        .forEach(word -> meanings.put(Names.key(word.key()), meaning.apply(word.value()))));
        return Collections.unmodifiableMap(meanings);
    }

    private String kind(Node name) {
        String id = Names.identifier(name.flatten());
        if (!kinds.contains(id)) {
            throw new Rejection(
                    name.position(), "there is no kind called " + Problem.quote(id), Suggestions.remedy(id, kinds));
        }
        return id;
    }

    private static FieldType type(Node name) {
        String id = Names.identifier(name.flatten());
        if (!TYPES.contains(id)) {
            throw new Rejection(
                    name.position(),
                    "there is no type called " + Problem.quote(name.flatten()),
                    Suggestions.remedy(id, TYPES));
        }
        return FieldType.valueOf(id.toUpperCase(Locale.ROOT));
    }

    private boolean isOn(Node value) {
        return SimpleValues.flag(Field.plain("this switch", FieldType.FLAG), value)
                .value();
    }

    private static double number(String name, Node value) {
        return SimpleValues.number(Field.plain(name, FieldType.NUMBER), value).value();
    }
}
