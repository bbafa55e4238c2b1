package tomewright.export.maptool;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import tomewright.output.JsonBytes;
import tomewright.problem.Excerpt;
import tomewright.problem.Rejection;
import tomewright.raw.Json;
import tomewright.raw.Node;

/** JSON that MapTool reads rightly: it decodes with the system's charset, and takes a file with {@code <html} for a page. */
final class AsciiJson {
    private static final ObjectMapper LENIENT = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private AsciiJson() {}

    static byte[] of(Object value) {
        var json = new StringBuilder();
        new String(JsonBytes.of(value), StandardCharsets.UTF_8).chars().forEach(c -> {
            if (c == '<' || c > '~') {
                json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                json.append((char) c);
            }
        });
        return json.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** The one value in an author's file. Rejects anything else. */
    static Node parse(Excerpt text) {
        List<Node> values = Json.parse(text);
        if (values.size() != 1) {
            throw new Rejection(
                    values.isEmpty() ? text.start() : values.get(1).position(),
                    "a JSON file must hold exactly one value",
                    "Begin the file with { and end it with }.");
        }
        return values.get(0);
    }

    /** An author's file without its comments and trailing commas, on which an import could fail. */
    static byte[] strict(Excerpt text) {
        Node value = parse(text);
        try {
            return of(LENIENT.readValue(text.text(), Object.class));
        } catch (JsonProcessingException e) {
            throw new Rejection(
                    e.getLocation() == null
                            ? value.position()
                            : text.at((int) e.getLocation().getCharOffset()),
                    "MapTool cannot read this value",
                    "Write a plain number, or put the value in quotes.");
        }
    }
}
