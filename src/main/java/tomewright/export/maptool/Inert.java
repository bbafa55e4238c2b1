package tomewright.export.maptool;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Authors' words in forms that MapTool shows and never runs. */
final class Inert {
    /** What would split the fields of a form, or be taken there for JSON, markup or an icon. */
    private static final Pattern UPSETS_A_FORM = Pattern.compile("[|<\\[{]|##|://");

    private static final Pattern OPENING_GUILLEMET = Pattern.compile("«\\h?");
    private static final Pattern CLOSING_GUILLEMET = Pattern.compile("\\h?»");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern NOT_IN_A_KEY = Pattern.compile("[|<>\\[\\]{}«»\\p{Cc}]");

    private Inert() {}

    /** One line without the marks that MapTool keeps for the results of rolls, and takes for cheating. */
    static String plain(String text) {
        String opened = OPENING_GUILLEMET.matcher(text).replaceAll("“");
        return CONTROL.matcher(CLOSING_GUILLEMET.matcher(opened).replaceAll("”"))
                .replaceAll(" ");
    }

    /** HTML without brackets or braces, which is safe even where MapTool evaluates it. */
    static String html(String text) {
        return text.lines().map(line -> escaped(line, "[]{}")).collect(Collectors.joining("<br>"));
    }

    /** The same for what is HTML already. */
    static String markup(String html) {
        return withEntities(
                html.lines().map(Inert::plain).collect(Collectors.joining("\n")), c -> "[]{}".indexOf(c) >= 0);
    }

    /** A label in a form: plain if it can be, since only then does typing jump to it in a list. */
    static String label(String text) {
        return UPSETS_A_FORM.matcher(text).find() ? "<html>" + escaped(text, "[]{}|#:") : plain(text);
    }

    /** What a macro compares a user's words with. */
    static String key(String text) {
        return NOT_IN_A_KEY.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** A whole page in ASCII, as MapTool decodes it with the system's charset, and with nothing that could run. */
    static String page(String html) {
        return withEntities(html, c -> c > '~' || "[]{}".indexOf(c) >= 0);
    }

    private static String escaped(String line, String more) {
        return withEntities(plain(line), c -> "&<>\"'".indexOf(c) >= 0 || more.indexOf(c) >= 0);
    }

    private static String withEntities(String text, IntPredicate needsOne) {
        var html = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (needsOne.test(c)) {
                html.append("&#").append(c).append(';');
            } else {
                html.appendCodePoint(c);
            }
        });
        return html.toString();
    }
}
