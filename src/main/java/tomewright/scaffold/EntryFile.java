package tomewright.scaffold;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.raw.Node;
import tomewright.raw.YamlText;

/** A tidy Markdown file for an entry whose fields were given one by one, as a form gives them. */
public final class EntryFile {
    private EntryFile() {}

    /** The name and the kind come first, then the fields in the kind's order, then the text. Empty values are left out. */
    public static String of(Kind kind, Node.Mapping given) {
        Map<String, Object> fields = new LinkedHashMap<>();
        given.get("name").flatMap(EntryFile::plain).ifPresent(name -> fields.put("name", name));
        fields.put("kind", kind.id());
        for (Field field : kind.fields()) {
            given.get(field.name())
                    .flatMap(EntryFile::plain)
                    .ifPresent(value -> fields.putIfAbsent(field.name(), value));
        }
        Object text = fields.remove(Kind.TEXT);
        return "---\n" + YamlText.of(fields) + "---\n" + (text == null ? "" : text + "\n");
    }

    private static Optional<Object> plain(Node node) {
        if (node instanceof Node.Sequence list) {
            List<Object> items =
                    list.items().stream().flatMap(item -> plain(item).stream()).toList();
            return items.isEmpty() ? Optional.empty() : Optional.of(items);
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> parts = new LinkedHashMap<>();
            mapping.members()
                    .forEach(member -> plain(member.value()).ifPresent(value -> parts.put(member.key(), value)));
            return parts.isEmpty() ? Optional.empty() : Optional.of(parts);
        }
        return node instanceof Node.Scalar text && !text.isEmpty()
                ? Optional.of(text.excerpt().text().strip())
                : Optional.empty();
    }
}
