package tomewright.scaffold;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Hints;
import tomewright.kind.Kind;
import tomewright.raw.YamlText;

/** A file for a new entry that builds as it is: the required fields are filled in, and the others are comments. */
final class Skeleton {
    private static final String TEXT = "Describe it here.";
    private static final Set<String> LEFT_OUT = Set.of("kind", "name", "slug", "copy", "page", Kind.TEXT);

    private final Kind kind;
    private final String name;

    Skeleton(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    String in(Style style) {
        return switch (style) {
            case MARKDOWN -> "---\n" + yaml() + "---\n" + TEXT + "\n";
            case YAML -> yaml() + "\ntext: |\n  " + TEXT + "\n";
            case RST -> rst();
        };
    }

    private String yaml() {
        var text =
                new StringBuilder("# To use a field, remove the # before its name.\n").append(YamlText.of(identity()));
        for (Field field : fields()) {
            String lines = YamlText.of(Map.of(field.name(), example(field)));
            text.append("\n# ")
                    .append(Hints.of(field))
                    .append('\n')
                    .append(field.isNeeded() ? lines : lines.replaceAll("(?m)^(?=.)", "#"));
        }
        return text.toString();
    }

    private String rst() {
        var options = new StringBuilder(".. entry:: " + name + "\n   :kind: " + kind.id() + "\n");
        if (!List.of("table", "class", "list", "embed", "entry").contains(kind.id())) {
            options = new StringBuilder(".. " + kind.id() + ":: " + name + "\n");
        }
        var others = new StringBuilder(".. To use a field, move its line up to the options, right below the name.\n");
        for (Field field : fields()) {
            String option = "   :" + field.name().replace('_', '-') + ": " + Hints.example(field) + "\n";
            if (field.isNeeded()) {
                options.append(option);
            } else if (field.type() == FieldType.BLOCKS && field.name().endsWith("s")) {
                String one =
                        field.name().substring(0, field.name().length() - 1).replace('_', '-');
                others.append("\n   Below the text, \".. ")
                        .append(one)
                        .append(":: Its Name\" and its indented prose add one block.\n");
            } else {
                others.append("\n   ").append(Hints.of(field)).append('\n').append(option);
            }
        }
        return options + "\n   " + TEXT + "\n\n" + others;
    }

    /** With its kind named, the file can be moved to any folder. */
    private Map<String, String> identity() {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("name", name);
        identity.put("kind", kind.id());
        return identity;
    }

    private List<Field> fields() {
        return kind.fields().stream()
                .filter(field -> !LEFT_OUT.contains(field.name()))
                .toList();
    }

    private static Object example(Field field) {
        if (field.type() == FieldType.BLOCKS) {
            Map<String, String> block = new LinkedHashMap<>(Map.of("name", "Its Name"));
            if (field.is(Field.Trait.LEVELED)) {
                block.put("level", "1");
            }
            block.put("text", Hints.example(field));
            return List.of(block);
        }
        if (field.type() == FieldType.COLUMNS) {
            return Map.of("Uses", "2, 2, 3");
        }
        if (field.type() == FieldType.LIST && field.single().type() == FieldType.MAP) {
            return List.of(example(field.single()));
        }
        if (field.type() == FieldType.MAP && !field.parts().isEmpty()) {
            Map<String, Object> parts = new LinkedHashMap<>();
            field.parts().forEach((key, part) -> parts.put(key, example(part)));
            return parts;
        }
        return Hints.example(field);
    }
}
