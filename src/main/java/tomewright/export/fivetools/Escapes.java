package tomewright.export.fivetools;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps authors' text from 5etools, which reads tags in a string and hands the rest to the browser as HTML. */
final class Escapes {
    /** Besides markup: an ampersand that could begin a character reference, and the stars that readers take for bold. */
    private static final Pattern IN_TEXT = Pattern.compile("[<>{}|]|&(?=#|\\w\\w|$)|\\*(?=\\*)");

    private static final Pattern IN_URL = Pattern.compile("[<>{}|\"'*\\s]");

    private Escapes() {}

    static String text(String text) {
        return IN_TEXT.matcher(text.replace('\n', ' ')).replaceAll(found -> switch (found.group()) {
            case "<" -> "&lt;";
            case ">" -> "&gt;";
            case "&" -> "&amp;";
            default -> "&#" + (int) found.group().charAt(0) + ";";
        });
    }

    /** Text that ends up in an attribute of an element. */
    static String attribute(String text) {
        return text(text).replace("\"", "&quot;");
    }

    static String url(String url) {
        return IN_URL.matcher(url)
                .replaceAll(found -> "%"
                        + HexFormat.of().withUpperCase().toHexDigits((byte)
                                found.group().charAt(0)));
    }
}
