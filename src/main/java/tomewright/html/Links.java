package tomewright.html;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import tomewright.model.Target;

/**
 * Makes the links of one page.
 *
 * @param root what leads from the page to the root of the site
 */
public record Links(String address, String root) {
    /** Relative links, for a page at an address. */
    public static Links from(String address) {
        int depth = address.length() - address.replace("/", "").length();
        return new Links(address, depth == 0 ? "./" : "../".repeat(depth));
    }

    /** The file that a host answers an address with. */
    public static String fileOf(String address) {
        return address.isEmpty() || address.endsWith("/") ? address + "index.html" : address;
    }

    public String to(String other) {
        return root + encode(other);
    }

    /** The URL of a target that has been linked. */
    public String to(Target target) {
        return target instanceof Target.Site site
                ? to(site.address()) + site.suffix().replace(" ", "%20")
                : ((Target.Web) target).url();
    }

    /** An address as the path of a URL, in ASCII alone, as sitemaps need it. */
    public static String encodeAscii(String address) {
        var path = new StringBuilder();
        for (byte b : encode(address).getBytes(StandardCharsets.UTF_8)) {
            path.append(b < 0 ? percent(b) : String.valueOf((char) b));
        }
        return path.toString();
    }

    private static String percent(byte b) {
        return "%" + HexFormat.of().withUpperCase().toHexDigits(b);
    }

    /** An address as the path of a URL. Letters of every script stay readable. */
    public static String encode(String address) {
        var path = new StringBuilder(0);
        int from = 0;
        for (int at = 0; at < address.length(); at++) {
            char c = address.charAt(at);
            if (!standsInPath(c)) {
                path.append(address, from, at).append(percent((byte) c));
                from = at + 1;
            }
        }
        return from == 0
                ? address
                : path.append(address, from, address.length()).toString();
    }

    private static boolean standsInPath(char c) {
        return (c >= 'a' && c <= 'z') || c >= 0x80 || Character.isLetterOrDigit(c) || "/-._~".indexOf(c) >= 0;
    }
}
