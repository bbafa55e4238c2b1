package tomewright.preview;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import tomewright.html.Links;
import tomewright.link.Addresses;
import tomewright.problem.Rejection;

/** Serves the site's own files. They are those of a build, but for one script at the end of each page's head. */
final class SiteRoutes {
    /** For when the site has no page to show its problems over. */
    private static final byte[] BLANK_PAGE =
            "<!doctype html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>Tomewright</title></head></html>"
                    .getBytes(StandardCharsets.UTF_8);

    private final LiveSite site;
    private final boolean editable;

    SiteRoutes(LiveSite site, boolean editable) {
        this.site = site;
        this.editable = editable;
    }

    void answer(Exchange exchange) throws IOException {
        exchange.expectMethod("GET", "HEAD");
        String address = exchange.path();
        // A service worker that is told of no version keeps nothing, and drops what it has.
        if (address.equals("theme/version.json") && exchange.parameter("worker").isPresent()) {
            throw new Refusal(Refusal.NOT_FOUND, "A preview is not kept for use offline.");
        }
        Snapshot snapshot = site.current();
        String path = Links.fileOf(address);
        try {
            InputStream content = snapshot.open(path).orElse(null);
            if (content != null && path.endsWith(".html")) {
                sendPage(exchange, Exchange.OK, content, snapshot);
            } else if (content != null) {
                exchange.send(Exchange.OK, path, content);
            } else if (isFolder(snapshot, address)) {
                exchange.redirect("/" + Links.encodeAscii(address) + "/"
                        + (exchange.query().isEmpty() ? "" : "?" + exchange.query()));
            } else {
                sendPage(
                        exchange,
                        Refusal.NOT_FOUND,
                        snapshot.open(Addresses.NOT_FOUND).orElseThrow(),
                        snapshot);
            }
        } catch (Rejection faultyTemplate) {
            sendPage(exchange, Refusal.FAULT, new ByteArrayInputStream(BLANK_PAGE), snapshot);
        }
    }

    private static boolean isFolder(Snapshot snapshot, String address) throws IOException {
        try (InputStream index = snapshot.open(address + "/index.html").orElse(null)) {
            return index != null;
        }
    }

    /** Latin-1 takes any bytes there and back unchanged, whatever an author's own page is encoded in. */
    private void sendPage(Exchange exchange, int status, InputStream content, Snapshot snapshot) throws IOException {
        String html;
        try (content) {
            html = new String(content.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        String source = editable
                ? snapshot.sourceOf(exchange.path().replaceFirst("index\\.html$", ""))
                        .map(Links::encodeAscii)
                        .orElse("")
                : "";
        String script = "<script type=\"module\" src=\"/" + ToolRoutes.PREFIX + "preview.js?generation="
                + snapshot.generation() + "&amp;source=" + source + "\"></script>";
        int head = html.indexOf("</head>");
        int at = head < 0 ? html.length() : head;
        exchange.send(
                status,
                ".html",
                (html.substring(0, at) + script + html.substring(at)).getBytes(StandardCharsets.ISO_8859_1));
    }
}
