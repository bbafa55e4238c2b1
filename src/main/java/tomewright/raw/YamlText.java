package tomewright.raw;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator.Feature;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Writes text, lists and maps as YAML that a person would have written: quotes only where they are needed. */
public final class YamlText {
    private static final YAMLFactory FACTORY = YAMLFactory.builder()
            .enable(Feature.MINIMIZE_QUOTES, Feature.LITERAL_BLOCK_STYLE, Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .disable(Feature.WRITE_DOC_START_MARKER, Feature.SPLIT_LINES)
            .stringQuotingChecker(new OnlyNulls())
            .build();

    /** The value that is written as null. */
    public static final Object NULL = new Object();

    private YamlText() {}

    public static String of(Map<String, ?> mapping) {
        var text = new StringWriter();
        try (JsonGenerator yaml = FACTORY.createGenerator(text)) {
            write(mapping, yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator yaml) throws IOException {
        if (value instanceof Map<?, ?> mapping) {
            yaml.writeStartObject();
            for (var member : mapping.entrySet()) {
                yaml.writeFieldName(member.getKey().toString());
                write(member.getValue(), yaml);
            }
            yaml.writeEndObject();
        } else if (value instanceof List<?> items) {
            yaml.writeStartArray();
            for (Object item : items) {
                write(item, yaml);
            }
            yaml.writeEndArray();
        } else if (value.equals(NULL)) {
            yaml.writeNull();
        } else {
            yaml.writeString(value.toString());
        }
    }

    /** The emitter quotes what YAML's syntax needs quoted. Beyond that, only a null is not text to our reader. */
    private static final class OnlyNulls extends StringQuotingChecker {
        private static final long serialVersionUID = 1;

        @Override
        public boolean needToQuoteName(String name) {
            return needToQuoteValue(name);
        }

        @Override
        public boolean needToQuoteValue(String value) {
            return value.isEmpty() || value.equals("~") || value.equalsIgnoreCase("null") || value.contains(": ");
        }
    }
}
