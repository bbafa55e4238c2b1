package tomewright.export.fivetools;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of the file, with its members in order. The schema refuses most empty values, so those are left out. */
final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    static Json of(String key, @Nullable Object value) {
        return new Json().put(key, value);
    }

    /** An entry of prose, or another object that is known by its type. */
    static Json typed(String type) {
        return of("type", type);
    }

    Json put(String key, @Nullable Object value) {
        return value == null || isEmpty(value) ? this : require(key, value);
    }

    /** Adds a member even if it is empty, unless there is one. */
    Json require(String key, Object value) {
        members.putIfAbsent(key, value);
        return this;
    }

    @JsonValue
    Map<String, Object> members() {
        return members;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Json object && members.equals(object.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    private static boolean isEmpty(Object value) {
        return value.equals("")
                || value.equals(false)
                || (value instanceof List<?> list && list.isEmpty())
                || (value instanceof Json object && object.members.isEmpty());
    }
}
