package tomewright.theme;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.zip.GZIPOutputStream;

/** A static host on the loopback address. It serves a folder under a sub-path, with a strict content security policy. */
final class Host implements AutoCloseable {
    private static final String PREFIX = "/some/where/";
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "css",
            "text/css",
            "js",
            "text/javascript",
            "json",
            "application/json",
            "svg",
            "image/svg+xml");

    record Request(String path, int gzippedBytes) {}

    private final HttpServer server;
    private final Path folder;
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile Predicate<String> failing = path -> false;
    private volatile boolean reachable = true;

    Host(Path folder) {
        this.folder = folder;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext(PREFIX, this::answer);
        server.start();
    }

    String url(String address) {
        return "http://localhost:" + server.getAddress().getPort() + PREFIX + address;
    }

    List<Request> requests() {
        return requests;
    }

    /** Answers the paths that pass a test with a server error. */
    void fail(Predicate<String> paths) {
        failing = paths;
    }

    /** An unreachable host drops every connection. */
    void setReachable(boolean now) {
        reachable = now;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!reachable) {
                return;
            }
            String address = exchange.getRequestURI().getPath().substring(PREFIX.length());
            String path = address.isEmpty() || address.endsWith("/") ? address + "index.html" : address;
            if (failing.test(path) || !Files.isRegularFile(folder.resolve(path))) {
                exchange.sendResponseHeaders(failing.test(path) ? 503 : 404, -1);
                return;
            }
            byte[] content = Files.readAllBytes(folder.resolve(path));
            requests.add(new Request(path, gzipped(content)));
            exchange.getResponseHeaders()
                    .set("Content-Type", TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "text/plain"));
            exchange.getResponseHeaders().set("Content-Security-Policy", "default-src 'self'");
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content);
        }
    }

    private static int gzipped(byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(content);
        }
        return bytes.size();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
