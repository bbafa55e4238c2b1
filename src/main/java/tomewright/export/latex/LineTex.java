package tomewright.export.latex;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Inline;
import tomewright.model.Target;

/** Writes the lines of one entry or page. */
final class LineTex {
    private static final Pattern RARE = Pattern.compile(
            "[\\p{L}&&[^\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsCommon}]]|[\\x{1F000}-\\x{1FAFF}]");

    private final Press press;
    private final String title;
    private final @Nullable String address;
    private final Set<Tex> cited = new HashSet<>();

    /** Without an address it is a copy shown in place, to which no reference leads. */
    LineTex(Press press, String title, @Nullable String address) {
        this.press = press;
        this.title = title;
        this.address = address;
        checkScript(title);
    }

    Tex write(List<Inline> line) {
        return Tex.join(line.stream().map(this::write));
    }

    Tex anchor(String id) {
        return address == null || id.isEmpty() ? Tex.NONE : press.places().mark(address, id);
    }

    void lose(String what) {
        press.volume().losses().add(what, title);
    }

    private Tex write(Inline inline) {
        if (inline instanceof Inline.Text text) {
            checkScript(text.text());
            return Tex.of(text.text());
        } else if (inline instanceof Inline.Roll roll) {
            return Tex.of(roll.text());
        } else if (inline instanceof Inline.Code code) {
            return Tex.command("texttt", Tex.of(code.text()));
        } else if (inline instanceof Inline.Styled styled) {
            return Tex.command(command(styled.style()), write(styled.children()));
        } else if (inline instanceof Inline.Abbreviation abbreviation) {
            return Tex.of(
                    abbreviation.meaning().isEmpty()
                            ? abbreviation.text()
                            : press.strings().noted(abbreviation.text(), abbreviation.meaning()));
        } else if (inline instanceof Inline.Link link) {
            return link(link.target(), write(link.label()));
        } else if (inline instanceof Inline.Image image) {
            return press.pictures().of(image, title);
        } else if (inline instanceof Inline.Anchor anchor) {
            return anchor(anchor.id());
        }
        return Tex.command("TomeNewline").ended();
    }

    /** Only the first reference to a place elsewhere gives its page. */
    private Tex link(Target target, Tex label) {
        if (!(target instanceof Target.Site site)) {
            return web(((Target.Web) target).url(), label);
        }
        return press.places()
                .find(site)
                .map(key -> Tex.command(
                        !site.address().equals(address) && cited.add(key) ? "TomeCite" : "TomeLink", key, label))
                .or(() -> press.volume().urlOf(site).map(url -> web(url, label)))
                .orElseGet(() -> {
                    lose("links to what is not in the book are text");
                    return label;
                });
    }

    /** In hexadecimal, as a PDF takes it, no character of an address means anything to TeX. */
    private static Tex web(String url, Tex label) {
        var ascii = new StringBuilder();
        for (byte each : url.getBytes(StandardCharsets.UTF_8)) {
            ascii.append(
                    each > ' '
                            ? Character.toString(each)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(each));
        }
        return Tex.command(
                "TomeWeb",
                new Tex(HexFormat.of().formatHex(ascii.toString().getBytes(StandardCharsets.US_ASCII))),
                label);
    }

    private void checkScript(String text) {
        if (RARE.matcher(text).find()) {
            lose(
                    "emoji and scripts besides Latin, Greek and Cyrillic print as code numbers unless a font has them; LaTeX names those that it lacks");
        }
    }

    private static String command(Inline.Style style) {
        return switch (style) {
            case EMPHASIS, TITLE -> "emph";
            case STRONG -> "textbf";
            case UNDERLINE -> "underLine";
            case STRIKE -> "strikeThrough";
            case SUPERSCRIPT -> "textsuperscript";
            case SUBSCRIPT -> "textsubscript";
            case HIGHLIGHT -> "highLight";
            case SMALL -> "TomeSmall";
            case KEY -> "texttt";
        };
    }
}
