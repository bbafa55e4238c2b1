package tomewright.export.foundry;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.output.JsonBytes;

/** A JSON object as it is put together. Foundry has a default for everything, so what is empty is left out. */
final class Document implements JsonBytes.Members {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Sets the value at the end of keys that are joined by dots. */
    Document with(String path, @Nullable Object value) {
        int dot = path.indexOf('.');
        if (value == null
                || value.equals("")
                || value.equals(List.of())
                || (value instanceof Document inner && inner.members.isEmpty())) {
            return this;
        } else if (dot < 0) {
            members.put(path, value);
        } else {
            ((Document) members.computeIfAbsent(path.substring(0, dot), none -> new Document()))
                    .with(path.substring(dot + 1), value);
        }
        return this;
    }

    /** Sets a value that may be empty, where Foundry's default is not. */
    Document withBlank(String key) {
        members.put(key, "");
        return this;
    }

    String id() {
        return (String) requireNonNull(members.get("_id"));
    }

    @Override
    public Map<String, Object> members() {
        return members;
    }
}
