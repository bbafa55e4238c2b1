package tomewright.preview;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tomewright.model.Names;
import tomewright.output.JsonBytes;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Rejection;
import tomewright.raw.Json;
import tomewright.raw.Node;

/** One request and its answer. No answer may be cached: the next save could change it. */
final class Exchange {
    static final int OK = 200;
    static final int BODY_MEGABYTES = 4;

    private static final int LONGEST_ADDRESS = 8_000;
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "txt", "text/plain; charset=utf-8",
            "json", "application/json",
            "webmanifest", "application/manifest+json",
            "svg", "image/svg+xml",
            "webp", "image/webp",
            "avif", "image/avif");

    private final HttpExchange http;

    Exchange(HttpExchange http) {
        this.http = http;
    }

    /** The decoded path, without its first slash. */
    String path() {
        String path = http.getRequestURI().getPath();
        if (path == null || http.getRequestURI().toString().length() > LONGEST_ADDRESS) {
            throw new Refusal(Refusal.BAD_REQUEST, "This address is too long, or is no path.");
        }
        return Names.composed(path.replaceFirst("^/", ""));
    }

    Optional<String> parameter(String name) {
        return Arrays.stream(query().split("&", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair[0].equals(name))
                .map(pair -> URLDecoder.decode(pair.length > 1 ? pair[1] : "", StandardCharsets.UTF_8))
                .findFirst();
    }

    String query() {
        return requireNonNullElse(http.getRequestURI().getRawQuery(), "");
    }

    void expectMethod(String... methods) {
        if (!List.of(methods).contains(http.getRequestMethod())) {
            throw new Refusal(Refusal.WRONG_METHOD, "This address takes only " + methods[0] + ".");
        }
    }

    /** The JSON object that was sent. */
    Node.Mapping body() throws IOException {
        int most = BODY_MEGABYTES * 1024 * 1024;
        byte[] bytes = http.getRequestBody().readNBytes(most + 1);
        if (bytes.length > most) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    "The editor takes at most " + BODY_MEGABYTES + " MB. Use a text editor for this file.");
        }
        try {
            List<Node> values = Json.parse(Excerpt.ofFile("request", new String(bytes, StandardCharsets.UTF_8)));
            return (values.isEmpty() ? new Node.Nothing(Position.of("request")) : values.get(0)).asMapping("a request");
        } catch (Rejection rejection) {
            throw new Refusal(Refusal.BAD_REQUEST, rejection.problem().message());
        }
    }

    void header(String name, String value) {
        http.getResponseHeaders().set(name, value);
    }

    /** Answers with content of the type that a file of this name has. */
    void send(int status, String name, InputStream content) throws IOException {
        String type = TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT),
                URLConnection.guessContentTypeFromName(name));
        header("Content-Type", requireNonNullElse(type, "application/octet-stream"));
        header("Cache-Control", "no-store");
        header("X-Content-Type-Options", "nosniff");
        try (content) {
            boolean bodiless = http.getRequestMethod().equals("HEAD");
            http.sendResponseHeaders(status, bodiless ? -1 : 0);
            if (!bodiless) {
                content.transferTo(http.getResponseBody());
            }
        }
    }

    void send(int status, String name, byte[] content) throws IOException {
        send(status, name, new ByteArrayInputStream(content));
    }

    void sendJson(Object value) throws IOException {
        send(OK, ".json", JsonBytes.of(value));
    }

    void redirect(String location) throws IOException {
        header("Location", location);
        send(302, ".txt", new byte[0]);
    }
}
