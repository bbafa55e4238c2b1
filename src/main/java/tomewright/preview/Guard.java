package tomewright.preview;

import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which requests are answered. Any page that the contributor has open can send requests to the preview. */
final class Guard {
    static final String TOKEN_HEADER = "X-Tomewright-Token";

    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(?::\\d{1,5})?");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(?:\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}|\\[.*]");

    private final String name;
    private final boolean loopback;
    private final String token;

    /** The name is what the address was given as. */
    Guard(String name, InetAddress address) {
        this.name = name.toLowerCase(Locale.ROOT);
        this.loopback = address.isLoopbackAddress();
        var random = new byte[16];
        new SecureRandom().nextBytes(random);
        this.token = HexFormat.of().formatHex(random);
    }

    /** The editor is off wherever other machines can reach the server. */
    boolean allowsEditing() {
        return loopback;
    }

    String token() {
        return token;
    }

    /** A foreign name that has been pointed at this machine would let its owner's pages read the site. */
    void checkHost(Headers headers) {
        List<String> given = headers.getOrDefault("Host", List.of());
        Matcher host = HOST.matcher(given.size() == 1 ? given.get(0).toLowerCase(Locale.ROOT) : "");
        if (!host.matches()
                || !(host.group(1).equals(name)
                        || (loopback ? LOOPBACK : NUMERIC)
                                .matcher(host.group(1))
                                .matches()
                        || host.group(1).equals("localhost"))) {
            throw new Refusal(Refusal.FORBIDDEN, "This preview does not answer to that host name.");
        }
    }

    /** Only the editor's own pages have both the server's origin and its token. */
    void checkWrite(Headers headers) {
        byte[] given = requireNonNullElse(headers.getFirst(TOKEN_HEADER), "").getBytes(StandardCharsets.UTF_8);
        if (!("http://" + headers.getFirst("Host")).equalsIgnoreCase(headers.getFirst("Origin"))
                || !MessageDigest.isEqual(given, token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(Refusal.FORBIDDEN, "This request does not come from the editor of this preview.");
        }
    }
}
