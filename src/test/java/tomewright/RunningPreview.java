package tomewright;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.cli.Main;

/** {@code tomewright serve} on a free port, and a client that sends just the headers that it is told to. */
public final class RunningPreview implements Closeable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern SERVING = Pattern.compile("Serving (http://\\S+?/)");
    private static final int TRIES = 3_000;

    public record Answer(int status, String head, String text) {
        public JsonNode json() throws IOException {
            return JSON.readTree(text);
        }
    }

    private final StringWriter report = new StringWriter();
    private final Thread thread;
    private final String url;

    public RunningPreview(Path project, String... flags) {
        String[] arguments = Stream.concat(Stream.of("serve", project.toString(), "--port", "0"), Stream.of(flags))
                .toArray(String[]::new);
        thread = new Thread(() -> Main.run(arguments, new PrintWriter(report), new PrintWriter(report)));
        thread.start();
        eventually(() -> assertThat(report()).containsPattern(SERVING));
        url = SERVING.matcher(report()).results().findFirst().orElseThrow().group(1);
    }

    /** Repeats some assertions until they hold. It gives up only after so long that they never will. */
    public static void eventually(Runnable assertions) {
        for (int tries = 1; ; tries++) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (tries == TRIES) {
                    throw notYet;
                }
                LockSupport.parkNanos(10_000_000);
            }
        }
    }

    public String url() {
        return url;
    }

    public int port() {
        return URI.create(url).getPort();
    }

    public String report() {
        return report.toString();
    }

    public Answer get(String address) {
        return send("GET", address, Map.of("Host", "localhost:" + port()), new byte[0]);
    }

    /** The headers of the editor's own pages. */
    public Map<String, String> credentials() throws IOException {
        String token = get("_tomewright/session").json().get("token").asText();
        return Map.of(
                "Host", "localhost:" + port(), "Origin", "http://localhost:" + port(), "X-Tomewright-Token", token);
    }

    public Answer post(String action, Map<String, ?> request) throws IOException {
        return post(action, request, credentials());
    }

    public Answer post(String action, Map<String, ?> request, Map<String, String> headers) throws IOException {
        return send("POST", "_tomewright/" + action, headers, JSON.writeValueAsBytes(request));
    }

    public Answer send(String method, String address, Map<String, String> headers, byte[] body) {
        var request =
                new StringBuilder(method + " /" + address + " HTTP/1.0\r\nContent-Length: " + body.length + "\r\n");
        headers.forEach(
                (name, value) -> request.append(name).append(": ").append(value).append("\r\n"));
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            socket.getOutputStream().write((request + "\r\n").getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(body);
            byte[] bytes = socket.getInputStream().readAllBytes();
            String text = new String(bytes, StandardCharsets.UTF_8);
            int end = text.indexOf("\r\n\r\n") + 4;
            return new Answer(Integer.parseInt(text.substring(9, 12)), text.substring(0, end), text.substring(end));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        eventually(() -> assertThat(thread.isAlive()).isFalse());
    }
}
