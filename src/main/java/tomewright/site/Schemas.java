package tomewright.site;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Hints;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/**
 * A JSON Schema for each kind's YAML and JSON files, for editors to complete and check fields with. It refuses nothing
 * that a build takes: a choice's values are examples, and no field is required, since defaults or a copy may give it.
 */
final class Schemas {
    private static final List<String> WORDS = List.of("string", "number", "boolean", "null");

    private final Wording wording;

    Schemas(Wording wording) {
        this.wording = wording;
    }

    static String fileOf(Kind kind) {
        return "api/" + Names.slug(kind.id()) + ".schema.json";
    }

    void write(Kind kind, Output.Sink sink) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            Stream.concat(Stream.of(field.name()), field.aliases().stream())
                    .forEach(name -> fields.put(name, of(field)));
            if (field.type() == FieldType.ABILITIES) {
                Arrays.stream(Stat.Ability.values())
                        .map(Stat::word)
                        .forEach(name -> fields.putIfAbsent(name, of(Field.plain(name, FieldType.INTEGER))));
            }
        }
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", wording.singular(kind));
        schema.put("type", List.of("object", "array"));
        schema.put("properties", fields);
        schema.put("items", Map.of("$ref", "#"));
        sink.put(fileOf(kind), JsonBytes.of(schema));
    }

    private Map<String, Object> of(Field field) {
        Map<String, Object> schema = new LinkedHashMap<>();
        schema.put("title", wording.label(field));
        schema.put("description", Hints.of(field));
        boolean single = Set.of(FieldType.INTEGER, FieldType.NUMBER, FieldType.FLAG, FieldType.DICE, FieldType.IMAGE)
                .contains(field.type());
        schema.put(
                "type",
                single
                        ? WORDS
                        : Stream.concat(WORDS.stream(), Stream.of("array", "object"))
                                .toList());
        if (!Hints.suggestions(field).isEmpty()) {
            schema.put("examples", Hints.suggestions(field));
        }
        if (!field.is(Field.Trait.OR_TEXT)) {
            Map.of("minimum", field.rules().min(), "maximum", field.rules().max()).entrySet().stream()
                    .filter(bound -> Double.isFinite(bound.getValue()))
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(bound -> schema.put(bound.getKey(), JsonBytes.number(bound.getValue())));
        }
        if (field.item() != null) {
            schema.put("items", of(field.item()));
        } else if (!Hints.itemParts(field).isEmpty()) {
            schema.put("items", Map.of("properties", parts(Hints.itemParts(field))));
        } else if (!field.parts().isEmpty()) {
            schema.put("properties", parts(field.parts().values()));
        }
        return schema;
    }

    private Map<String, Object> parts(Collection<Field> parts) {
        Map<String, Object> all = new LinkedHashMap<>();
        parts.forEach(part -> all.put(part.name(), of(part)));
        return all;
    }
}
