package tomewright.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Records, maps, lists and plain values as compact JSON in UTF-8. */
public final class JsonBytes {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonBytes() {}

    /** A map's keys are written in its own order, so it must have one. */
    public static byte[] of(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** The same for a file that people read, with the same line ends on every system. */
    public static byte[] indented(Object value) {
        var lines = new DefaultIndenter("  ", "\n");
        try {
            return MAPPER.writer(new DefaultPrettyPrinter().withObjectIndenter(lines))
                    .writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** A number that is written without a fraction if it has none. */
    public static Number number(double value) {
        if (value == (long) value) {
            return (long) value;
        }
        return value;
    }
}
