package tomewright.markdown;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.html.Html;
import tomewright.model.Inline;

/** Writes one line of prose. Authors' text is escaped wherever it could be read as markup, and nowhere else. */
public final class MarkdownLine {
    private static final Map<Inline.Style, String> MARKS =
            Map.of(Inline.Style.EMPHASIS, "*", Inline.Style.STRONG, "**", Inline.Style.STRIKE, "~~");

    private static final Pattern SPECIAL = Pattern.compile(
            "[\\\\*`\\[\\]~]|<(?=\\S)|&(?=#?\\w++;)|\\{(?=@|[\\w-]++}|$)|!$|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    /** What would begin a heading, a list, a quotation, a rule, an option or a label. The group is to be escaped. */
    private static final Pattern OPENING =
            Pattern.compile("(?m)^(?:\\d{1,9}(?=[.)](?: |$)))?([#>+=:|-]|(?<=\\d)[.)]|\\((?=[^()]*+\\)=))");

    private static final Pattern BACKTICKS = Pattern.compile("`++");

    private final Dialect dialect;
    private final boolean inTable;

    MarkdownLine(Dialect dialect, boolean inTable) {
        this.dialect = dialect;
        this.inTable = inTable;
    }

    public boolean inTable() {
        return inTable;
    }

    /** A line that begins a block. */
    String paragraph(List<Inline> line) {
        return OPENING.matcher(write(line).strip())
                .replaceAll(mark -> Matcher.quoteReplacement(
                        mark.group().substring(0, mark.start(1) - mark.start()) + "\\" + mark.group(1)));
    }

    public String write(List<Inline> line) {
        var text = new StringBuilder();
        int at = 0;
        while (at < line.size()) {
            int end = at;
            while (end < line.size()
                    && (line.get(end) instanceof Inline.Text || line.get(end) instanceof Inline.Roll)) {
                end++;
            }
            if (end > at) {
                text.append(dialect.words(line.subList(at, end), this));
                at = end;
            } else {
                Inline inline = line.get(at++);
                text.append(
                        inline instanceof Inline.Styled styled
                                ? styled(styled, text, line.subList(at, line.size()))
                                : other(inline));
            }
        }
        return text.toString();
    }

    /** The words of text and rolls, with the spaces at their ends. */
    public static String wordsOf(List<Inline> run) {
        return run.stream()
                .map(inline -> inline instanceof Inline.Roll roll ? roll.text() : ((Inline.Text) inline).text())
                .collect(Collectors.joining());
    }

    public String escape(String text) {
        String escaped = SPECIAL.matcher(text.replaceAll("[\\t\\n\\r]", " ")).replaceAll("\\\\$0");
        for (char special : (dialect.specials() + (inTable ? "|" : "")).toCharArray()) {
            escaped = escaped.replace(String.valueOf(special), "\\" + special);
        }
        return escaped;
    }

    /** A link in the usual form. */
    public String link(List<Inline> label, String url) {
        String words = write(label);
        return spacedAs(words, "[" + words.strip() + "](" + destination(url) + ")");
    }

    /** Markup drops the spaces at the ends of its words, so they go around it. */
    public static String spacedAs(String words, String markup) {
        return (words.startsWith(" ") ? " " : "") + markup + (words.endsWith(" ") ? " " : "");
    }

    public String image(Inline.Image image, String url) {
        return image.width() > 0
                ? "<img src=\"" + attribute(url) + "\" alt=\"" + attribute(image.description()) + "\" width=\""
                        + image.width() + "\">"
                : "![" + escape(image.description()) + "](" + destination(url) + ")";
    }

    private static String destination(String url) {
        return url.replaceAll("[\\\\()<>]|&(?=#?\\w++;)", "\\\\$0")
                .replace("|", "%7C")
                .replaceAll("\\s", "%20");
    }

    private String other(Inline inline) {
        if (inline instanceof Inline.Code code) {
            String fence = "`".repeat(longestRun(code.text()) + 1);
            String pad = code.text().contains("`") ? " " : "";
            return code.text().isBlank()
                    ? ""
                    : fence
                            + pad
                            + (inTable ? code.text().replace("|", "\\|") : code.text()).replace('\n', ' ')
                            + pad
                            + fence;
        } else if (inline instanceof Inline.Abbreviation word) {
            return "<abbr title=\"" + attribute(word.meaning()) + "\">" + escape(word.text()) + "</abbr>";
        } else if (inline instanceof Inline.Anchor anchor) {
            return "<span id=\"" + attribute(anchor.id()) + "\"></span>";
        }
        return inline instanceof Inline.LineBreak ? "<br>" : dialect.reference(inline, this);
    }

    /** Marks work only where they touch the right sort of character on each side; elsewhere an element does it. */
    private String styled(Inline.Styled styled, CharSequence before, List<Inline> after) {
        String whole = write(styled.children());
        String inner = whole.strip();
        if (inner.isEmpty()) {
            return whole;
        }
        String lead = whole.substring(0, whole.indexOf(inner));
        String tail = whole.substring(lead.length() + inner.length());
        char previous = !lead.isEmpty() || before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
        char next = !tail.isEmpty() || after.isEmpty()
                ? ' '
                : after.get(0) instanceof Inline.Text text && !text.text().isEmpty()
                        ? text.text().charAt(0)
                        : 'a';
        boolean nested = styled.children().size() == 1
                && styled.children().get(0) instanceof Inline.Styled only
                && only.style() != styled.style()
                && inner.matches("\\*{1,2}[\\p{L}\\p{N}][^*]*[\\p{L}\\p{N}.:]\\*{1,2}")
                && previous == ' '
                && next == ' ';
        String mark = MARKS.get(styled.style());
        if (mark != null
                && flanks(previous, inner.charAt(0), nested)
                && flanks(next, inner.charAt(inner.length() - 1), nested)) {
            return lead + mark + inner + mark + tail;
        }
        String tag = Html.elementOf(styled.style());
        return lead + "<" + tag + ">" + inner + "</" + tag + ">" + tail;
    }

    private static boolean flanks(char outside, char inside, boolean nested) {
        boolean open = outside == ' ' || ".,;:!?()[]\"'".indexOf(outside) >= 0;
        return outside != '*'
                && outside != '~'
                && !Character.isSpaceChar(inside)
                && (nested || (inside != '*' && inside != '~'))
                && (open || Character.isLetterOrDigit(inside));
    }

    static int longestRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    }

    private static String attribute(String value) {
        return Html.escape(value.replace('\n', ' ')).replace("|", "&#124;");
    }
}
