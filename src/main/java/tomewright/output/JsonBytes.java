package tomewright.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records, maps, lists and plain values as compact JSON in UTF-8. It drives Jackson's generator itself, because starting
 * an {@code ObjectMapper} takes longer than writing all the JSON of a small site.
 */
public final class JsonBytes {
    private static final JsonFactory FACTORY = new JsonFactory();

    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            return accessors;
        }
    };

    /** What is written as an object of these members, though it is neither a record nor a map. */
    public interface Members {
        Map<String, ?> members();
    }

    private JsonBytes() {}

    /** A map's keys are written in its own order, so it must have one. */
    public static byte[] of(Object value) {
        return bytes(value, null);
    }

    /** The same for a file that people read, with the same line ends on every system. */
    public static byte[] indented(Object value) {
        return bytes(value, new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
    }

    /** A number that is written without a fraction if it has none. */
    public static Number number(double value) {
        if (value == (long) value) {
            return (long) value;
        }
        return value;
    }

    private static byte[] bytes(Object value, @Nullable PrettyPrinter printer) {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            write(value, json.setPrettyPrinter(printer));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(@Nullable Object value, JsonGenerator json)
            throws IOException, ReflectiveOperationException {
        if (value instanceof String text) {
            json.writeString(text);

        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Members object) {
            write(object.members(), json);
        } else if (value instanceof Record) {
            json.writeStartObject();
            for (Method accessor : ACCESSORS.get(value.getClass())) {
                json.writeFieldName(accessor.getName());
                write(accessor.invoke(value), json);
            }
            json.writeEndObject();
        } else {
            // Without a mapper this takes null, numbers and flags, and refuses the rest.
            json.writeObject(value);
        }
    }
}
