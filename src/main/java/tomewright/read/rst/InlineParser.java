package tomewright.read.rst;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Inline;
import tomewright.model.Inline.Style;
import tomewright.problem.Excerpt;
import tomewright.read.format.BareLinks;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Tags;

/** Inline markup, by the recognition rules of the specification. A mark that is never closed is just text. */
final class InlineParser {
    private static final String OPENERS = "'\"<([{‘“«";
    private static final String CLOSERS = "'\">)]}’”»";
    private static final Pattern ROLE =
            Pattern.compile(":([\\p{L}\\p{N}][\\p{L}\\p{N}_.+-]{0,60}(?::[\\p{L}\\p{N}_-]{1,60})?):");
    private static final Pattern FOOTNOTE = Pattern.compile("\\[(#?[\\w.-]{0,60}|\\*)]_");
    private static final Set<String> VERBATIM_ROLES = Set.of("code", "math");

    private final Excerpt source;
    private final String text;
    private final Rst rst;
    private final References references;
    private final InlineBuilder line = new InlineBuilder();

    /** Closing marks known not to occur again, so that many opening ones cost one search. */
    private final Set<String> exhausted = new HashSet<>();

    private int at;

    InlineParser(Excerpt source, Rst rst) {
        this.source = source;
        this.text = source.text();
        this.rst = rst;
        this.references = new References(rst);
    }

    List<Inline> parse() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\\' && at + 1 < text.length()) {
                line.add(unescape(text.substring(at, at + 2)));
                at += 2;
            } else if (text.startsWith(Tags.OPENING, at)) {
                int end = Math.max(Tags.end(text, at), at + Tags.OPENING.length());
                emit(new Tags(rst.reading()).tag(source.slice(at, end)), end);
            } else if (c <= ' ' || !mayStart() || !markup(c)) {
                line.add(c == '\n' ? ' ' : c);
                at++;
            }
        }
        return line.build();
    }

    private boolean markup(char first) {
        return switch (first) {
            case '*' -> text.startsWith("**", at) ? styled("**", Style.STRONG) : styled("*", Style.EMPHASIS);
            case '`' -> text.startsWith("``", at) ? literal() : interpreted(null, at);
            case ':' -> role();
            case '|' -> substitution();
            case '[' -> footnote();
            case '_' -> text.startsWith("_`", at) && target();
            default -> Character.isLetterOrDigit(first) && word();
        };
    }

    /** Markup does not nest, but tags work in all prose. */
    private boolean styled(String mark, Style style) {
        int start = at + mark.length();
        int close = closing(at, start, mark, this::mayEnd);
        if (close < 0) {
            return false;
        }
        Excerpt content = source.decoded(start, unescape(text.substring(start, close)));
        if (content.text().contains(":`")) {
            rst.reading()
                    .problems()
                    .warning(
                            content.start(),
                            "reStructuredText shows a role inside emphasis as it was typed",
                            "End the emphasis before the role, or use a tag such as {@spell Fireball}.");
        }
        return emit(List.of(new Inline.Styled(style, new Tags(rst.reading()).text(content))), close + mark.length());
    }

    private boolean literal() {
        int close = closing(at, at + 2, "``", this::mayEnd);
        return close >= 0
                && emit(List.of(new Inline.Code(text.substring(at + 2, close).replace('\n', ' '))), close + 2);
    }

    private boolean role() {
        Matcher role = ROLE.matcher(text).region(at, text.length());
        return role.lookingAt()
                && text.startsWith("`", role.end())
                && !text.startsWith("``", role.end())
                && interpreted(role.group(1), role.end());
    }

    /** Text in backquotes: with a role before or after it, a reference if underscores follow, or else a title. */
    private boolean interpreted(@Nullable String role, int open) {
        int close = closing(open, open + 1, "`", after -> mayEnd(after) || mayEnd(after + underscores(after)));
        if (close < 0) {
            return false;
        }
        String content = text.substring(open + 1, close);
        int underscores = role == null ? underscores(close + 1) : 0;
        if (underscores > 0) {
            return emit(references.phrase(content, underscores == 2, source.at(at)), close + 1 + underscores);
        }
        Matcher suffix = ROLE.matcher(text).region(close + 1, text.length());
        boolean suffixed = role == null && suffix.lookingAt() && mayEnd(suffix.end());
        String name = suffixed ? suffix.group(1) : requireNonNullElse(role, "title");
        String meant = VERBATIM_ROLES.contains(name) ? content : unescape(content);
        return emit(rst.roles().read(name, meant, source.at(at)), suffixed ? suffix.end() : close + 1);
    }

    private boolean substitution() {
        int close =
                text.startsWith("||", at) ? -1 : closing(at, at + 1, "|", after -> mayEnd(after + underscores(after)));
        if (close < 0) {
            return false;
        }
        String name = text.substring(at + 1, close);
        int underscores = underscores(close + 1);
        List<Inline> content = references.substitution(name, source.at(at));
        return emit(
                underscores == 0 ? content : references.named(name, content, underscores == 2, source.at(at)),
                close + 1 + underscores);
    }

    private boolean footnote() {
        Matcher mark = FOOTNOTE.matcher(text).region(at, text.length());
        return mark.lookingAt()
                && mayEnd(mark.end())
                && emit(references.footnote(mark.group(1), source.at(at)), mark.end());
    }

    private boolean target() {
        int close = closing(at, at + 2, "`", this::mayEnd);
        if (close < 0) {
            return false;
        }
        String name = unescape(text.substring(at + 2, close));
        return emit(List.of(new Inline.Anchor(name), new Inline.Text(name)), close + 1);
    }

    /** A web address, a reference such as {@code name_}, or else a plain word. */
    private boolean word() {
        int address = text.startsWith("http", at) ? BareLinks.end(text, at) : -1;
        if (address > 0) {
            return emit(List.of(BareLinks.link(text.substring(at, address), source.at(at))), address);
        }
        int end = at;
        while (isWordPart(end) || (isWordPart(end + 1) && "-._+".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        int underscores = underscores(end);
        if (underscores > 0 && mayEnd(end + underscores)) {
            String name = text.substring(at, end);
            return emit(references.named(name, Inline.text(name), underscores == 2, source.at(at)), end + underscores);
        }
        line.add(text.subSequence(at, end));
        at = end;
        return true;
    }

    private boolean emit(List<Inline> inlines, int end) {
        line.add(inlines);
        at = end;
        return true;
    }

    /** The offset of the closing mark for content from {@code start} on, whose opening mark is at {@code open}; or −1. */
    private int closing(int open, int start, String mark, IntPredicate mayFollow) {
        boolean quoted = open > 0
                && start < text.length()
                && OPENERS.indexOf(text.charAt(open - 1)) >= 0
                && OPENERS.indexOf(text.charAt(open - 1)) == CLOSERS.indexOf(text.charAt(start));
        if (start >= text.length() || isSpace(text.charAt(start)) || quoted || exhausted.contains(mark)) {
            return -1;
        }
        for (int close = text.indexOf(mark, start + 1); close >= 0; close = text.indexOf(mark, close + 1)) {
            if (!isSpace(text.charAt(close - 1))
                    && (mark.equals("``") || !isEscaped(close))
                    && mayFollow.test(close + mark.length())) {
                return close;
            }
        }
        exhausted.add(mark);
        return -1;
    }

    private boolean mayStart() {
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        return isSpace(before)
                || "-:/'\"<([{".indexOf(before) >= 0
                || isForeignPunctuation(before, Character.END_PUNCTUATION);
    }

    private boolean mayEnd(int offset) {
        char after = offset < text.length() ? text.charAt(offset) : ' ';
        return isSpace(after)
                || "-.,:;!?\\/'\")]}>".indexOf(after) >= 0
                || isForeignPunctuation(after, Character.START_PUNCTUATION);
    }

    private static boolean isForeignPunctuation(char c, int except) {
        if (c < 0x80 || Character.getType(c) == except) {
            return false;
        }
        return switch (Character.getType(c)) {
            case Character.DASH_PUNCTUATION,
                    Character.OTHER_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION -> true;
            default -> false;
        };
    }

    private boolean isEscaped(int offset) {
        int backslashes = 0;
        while (offset > backslashes && text.charAt(offset - backslashes - 1) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }

    private boolean isWordPart(int offset) {
        return offset < text.length() && Character.isLetterOrDigit(text.charAt(offset));
    }

    private int underscores(int offset) {
        return text.startsWith("__", offset) ? 2 : text.startsWith("_", offset) ? 1 : 0;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xa0 && Character.isSpaceChar(c));
    }

    /** One line of text without its backslashes. An escaped space is nothing. */
    static String unescape(String written) {
        var plain = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i) == '\n' ? ' ' : written.charAt(i);
            if (escaped ? c != ' ' : c != '\\') {
                plain.append(c);
            }
            escaped = !escaped && c == '\\';
        }
        return plain.toString();
    }
}
