package tomewright.raw;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Rejection;

/** Reads JSON as people write it: comments, trailing commas and line breaks in strings are welcome. */
public final class Json extends TreeBuilder {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final JsonParser parser;
    private final Excerpt text;
    private final Consumer<Rejection> repeatedKeys;

    private Json(JsonParser parser, Excerpt text, Consumer<Rejection> repeatedKeys) {
        super(parser);
        this.repeatedKeys = repeatedKeys;
        this.parser = parser;
        this.text = text;
    }

    /** Every value at the top level of the text. Rejects text that is not JSON. */
    public static List<Node> parse(Excerpt text) {
        return parse(text, key -> {
            throw key;
        });
    }

    /** The same, but a key that is given twice is handed on and keeps its later value. */
    public static List<Node> parse(Excerpt text, Consumer<Rejection> repeatedKeys) {
        try (JsonParser parser = FACTORY.createParser(text.text().toCharArray())) {
            return new Json(parser, text, repeatedKeys).documents();
        } catch (JsonProcessingException e) {
            int offset = e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset();
            String reason = e.getOriginalMessage()
                    .replaceAll(
                            "(?s) \\((code|start marker|for \\w+ starting)[^)]*\\)|: (?:was expecting|expected a valid).*",
                            "");
            throw new Rejection(text.at(offset), "this is not valid JSON: " + reason, remedy(e, text.text(), offset));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String remedy(JsonProcessingException failure, String text, int offset) {
        if (failure instanceof JsonEOFException) {
            return "Close every bracket and quote that is open.";
        }
        if (text.stripLeading().startsWith("\"") && failure.getOriginalMessage().contains("':'")) {
            return "Begin the file with { and end it with }.";
        }
        if (offset >= 0 && offset < text.length() && "“”‘’'".indexOf(text.charAt(offset)) >= 0) {
            return "Use straight double quotes (\") around names and text.";
        }
        return failure.getOriginalMessage().contains("comma")
                ? "Put a comma after the value before this one, and write a quote inside text as \\\"."
                : "Check the quotes, commas and brackets here and on the line above.";
    }

    @Override
    Position position() {
        return text.at(offset());
    }

    @Override
    Node scalar(JsonToken token) throws IOException {
        if (token == JsonToken.VALUE_NULL) {
            return new Node.Nothing(position());
        }
        int start = offset() + (token == JsonToken.VALUE_STRING ? 1 : 0);
        return new Node.Scalar(text.decoded(start, parser.getText()));
    }

    @Override
    void repeated(Rejection key) {
        repeatedKeys.accept(key);
    }

    private int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }
}
