package tomewright.preview;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import tomewright.build.Workspace;
import tomewright.problem.Fault;
import tomewright.problem.Problem;

/** A running preview of a project. It serves from memory, and writes nothing but what the editor saves. */
public final class Preview implements AutoCloseable {
    public static final String DEFAULT_HOST = "127.0.0.1";

    private static final int FIRST_PORT = 8000;
    private static final int PORTS_TO_TRY = 100;
    private static final int THREADS = 16;

    /** Hears of each new state of the project. */
    public interface Listener {
        void built(List<Problem> problems);

        /** The project could not be read at all. The preview goes on with what it had. */
        void failed(Throwable failure);
    }

    static {
        // The JDK's server otherwise holds small answers back for 40 ms, and waits for ever on a request that stalls.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Guard guard;
    private final Listener listener;
    private final LiveSite site;
    private final SiteRoutes siteRoutes;
    private final ToolRoutes toolRoutes;
    private final @Nullable Watcher watcher;

    private Preview(Path root, String host, HttpServer server, Listener listener) {
        var workspace = new Workspace(root);
        this.server = server;
        this.listener = listener;
        this.guard = new Guard(host, server.getAddress().getAddress());
        this.site = new LiveSite(workspace, listener);
        this.siteRoutes = new SiteRoutes(site, guard.allowsEditing());
        this.toolRoutes = new ToolRoutes(site, guard, new Editor(root, workspace, site));
        this.watcher = watch(root, site, listener);
    }

    /** Starts on a port, or without one on the first that is free. Throws a {@link Fault} if it cannot. */
    public static Preview start(Path project, String host, @Nullable Integer port, Listener listener) {
        if (!Files.isDirectory(project)) {
            throw new Fault(project + " is not a folder");
        }
        try {
            var preview = new Preview(project.toRealPath(), host, bind(InetAddress.getByName(host), port), listener);
            preview.site.start();
            preview.server.createContext("/", preview::answer);
            preview.server.setExecutor(preview.threads);
            preview.server.start();
            return preview;
        } catch (IOException e) {
            throw new Fault("cannot serve at " + host, e);
        }
    }

    /** Where a browser on this machine finds the preview. */
    public String url() {
        InetAddress address = server.getAddress().getAddress();
        String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + (address.isLoopbackAddress() ? "::1" : host) + "]" : host) + ":"
                + server.getAddress().getPort() + "/";
    }

    public boolean hasEditor() {
        return guard.allowsEditing();
    }

    private static HttpServer bind(InetAddress address, @Nullable Integer port) throws IOException {
        int first = requireNonNullElse(port, FIRST_PORT);
        for (int next = first; ; next++) {
            try {
                return HttpServer.create(new InetSocketAddress(address, next), 0);
            } catch (BindException refused) {
                if (!String.valueOf(refused.getMessage()).contains("in use")) {
                    throw refused;
                }
                if (port != null || next == first + PORTS_TO_TRY) {
                    throw new Fault("port " + next
                            + " is taken. Name another with --port, or leave that out to get a free one.");
                }
            }
        }
    }

    /** Without a watcher, changes are still found by looking, only later. */
    private static @Nullable Watcher watch(Path root, LiveSite site, Listener listener) {
        try {
            var watcher =
                    new Watcher(root, site.latest().project().contentPrefix().isEmpty(), site::touch);
            site.touch(root);
            return watcher;
        } catch (IOException e) {
            listener.failed(new Fault("cannot watch " + root + ", so changes will take a few seconds to show", e));
            return null;
        }
    }

    private void answer(HttpExchange http) throws IOException {
        try (http) {
            var exchange = new Exchange(http);
            try {
                guard.checkHost(http.getRequestHeaders());
                if (exchange.path().startsWith(ToolRoutes.PREFIX)) {
                    toolRoutes.answer(exchange, http.getRequestHeaders());
                } else {
                    siteRoutes.answer(exchange);
                }
            } catch (Refusal refusal) {
                refuse(exchange, refusal.status(), String.valueOf(refusal.getMessage()));
            } catch (IOException e) {
                // Once an answer has begun, this is only a tab that was closed.
                if (http.getResponseCode() < 0) {
                    refuse(exchange, Refusal.FAULT, "The file could not be read or written: " + Fault.reason(e) + ".");
                }
            } catch (RuntimeException failure) {
                listener.failed(failure);
                refuse(exchange, Refusal.FAULT, "Tomewright failed at this. Its terminal says more.");
            }
        }
    }

    private static void refuse(Exchange exchange, int status, String reason) throws IOException {
        exchange.send(status, ".txt", reason.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        server.stop(0);
        threads.shutdownNow();
        site.close();
        if (watcher != null) {
            watcher.close();
        }
    }
}
