package tomewright.kind;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.book.Phrases;
import tomewright.model.Names;
import tomewright.model.Value;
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
            "rows",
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
    private final DefinitionChecks checks;

    FieldDefinitions(List<String> kinds, Problems problems) {
        this.kinds = kinds;
        this.problems = problems;
        this.checks = new DefinitionChecks(problems);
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
            return read(member.key(), spelledOut(member.value()));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Field.plain(member.id(), FieldType.TEXT);
        }
    }

    private Field read(String key, Node.Mapping definition) {
        String name = Names.identifier(key);
        definition.expectOnly(KEYS, "key", problems);
        Set<Field.Trait> traits = Arrays.stream(Field.Trait.values())
                .filter(trait -> definition
                        .get(Names.identifier(trait.name()))
                        .filter(FieldDefinitions::isOn)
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
        FieldType itemType =
                definition.get("of").map(FieldDefinitions::itemType).orElse(implied);
        Field item = type == FieldType.LIST
                ? new Field(name, itemType, null, List.of(), traits, rules, null, parts, null)
                : null;

        Optional<String> spaced = Optional.of(key).filter(English::isCamelCase).map(English::title);
        List<String> aliases = Stream.concat(
                        words(definition, "aliases").stream().map(Node::flatten), spaced.stream())
                .map(Names::identifier)
                .toList();
        String label = definition.text("label").or(() -> spaced).orElse(null);
        var field = new Field(name, type, label, aliases, traits, rules, item, parts, null);
        checks.field(field, definition);
        return definition
                .get("default")
                .map(value -> field.withFallback(fallback(field, value)))
                .orElse(field);
    }

    private Value fallback(Field field, Node value) {
        try {
            return ValueReader.plain(problems).read(field, value);
        } catch (Rejection rejection) {
            throw new Rejection(
                    value.position(),
                    "this default does not fit: " + rejection.problem().message(),
                    "Change the default, or the field. It takes this: " + Hints.of(field));
        }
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

    private static FieldType itemType(Node name) {
        FieldType type = type(name);
        if (type == FieldType.LIST) {
            throw new Rejection(name.position(), "a list cannot hold lists", "Make it a list of maps, or of text.");
        }
        return type;
    }

    private static boolean isOn(Node value) {
        return Phrases.flag(value.flatten())
                .orElseThrow(() -> new Rejection(
                        value.position(),
                        Problem.quote(value.flatten()) + " does not turn a switch on or off",
                        "Write true or false."));
    }

    private static double number(String name, Node value) {
        return SimpleValues.number(Field.plain(name, FieldType.NUMBER), value).value();
    }
}
