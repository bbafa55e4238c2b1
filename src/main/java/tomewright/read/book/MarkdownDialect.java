package tomewright.read.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.read.format.Markup;

/** Markdown, with what Homebrewery and GM Binder add to it. Their frames, spacing and page breaks are only layout. */
final class MarkdownDialect implements Dialect {
    private static final Pattern QUOTE = Pattern.compile(" {0,3}> ?");
    private static final Pattern HEADING = Pattern.compile("(#{1,6})(?!#) ?(.*)");
    private static final Pattern RULE = Pattern.compile("(?:[-_*=] ?){3,200}+|<hr ?/?>");
    private static final Pattern LABEL = Pattern.compile("\\([^()]{1,200}\\)=");
    private static final Pattern FENCE = Pattern.compile("`{3,}+(?!.*`)|~{3,}+");
    private static final Pattern SETTINGS = Pattern.compile("```(?:metadata|css)");
    private static final Pattern OPENING = Pattern.compile("\\{\\{(?:[^{}\\s\"]|\"[^\"]*+\"){0,300}+");
    private static final Pattern LAYOUT = Pattern.compile(":++|\\\\(?:page|column)\\w*+(?: ?\\{.*})?|\\{[^{}@\\s]*+}"
            + "|\\{\\{(?:pageNumber|footnote)\\b.*}}|<div class=.(?:pageNumber|footnote)\\b.*</div>");
    private static final Pattern SPAN = Pattern.compile("\\{\\{[^{}\\s]*+ ?([^{}]*+)}}");
    private static final Pattern TERM = Pattern.compile(" ::(?: ++|$)");
    private static final Pattern DEFINITION = Pattern.compile("\\[([^\\[\\]^]{1,200})]: \\S.*");
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]{1,200})]");
    private static final Pattern FRONT_MATTER =
            Pattern.compile("(?s)\\s*+-{3,}+\\h*+\\n(?=[\\w -]{1,40}:).*?\\n(?:-{3,}|\\.{3})\\h*(?:\\n|$)");

    private final Markup markup;
    private final List<Line> lines;

    /** The addresses of links, which any part of the file may use. */
    private final Map<String, Line> definitions = new HashMap<>();

    private int frames;
    private boolean quoted;

    MarkdownDialect(Excerpt text, Markup markup) {
        this.markup = markup;
        Matcher front = FRONT_MATTER.matcher(text.text());
        List<Excerpt> written = Typesetting.lines(text.from(front.lookingAt() ? front.end() : 0));
        List<Line> read = new ArrayList<>();
        for (int at = 0; at < written.size(); ) {
            at = read(written, at, read);
        }
        this.lines = Typesetting.unwrap(read);
    }

    /** Reads what begins at a line, and tells where the next thing does. */
    private int read(List<Excerpt> written, int at, List<Line> into) {
        Excerpt first = written.get(at);
        String text = first.text().strip();
        Matcher fence = FENCE.matcher(text);
        if (fence.lookingAt()) {
            int last = at + 1;
            while (last < written.size() && !written.get(last).text().strip().startsWith(fence.group())) {
                last++;
            }
            int end = Math.min(last + 1, written.size());
            if (!SETTINGS.matcher(text).matches()) {
                into.add(new Line(Excerpt.join(written.subList(at, end)), "", Line.Role.VERBATIM, 0, frames, false));
            }
            return end;
        }
        String below = at + 1 < written.size() ? written.get(at + 1).text().strip() : "";
        if (below.matches("={3,}|-{3,}")
                && Titles.isOne(text)
                && (at == 0 || written.get(at - 1).isBlank())) {
            into.add(Line.heading(
                    Excerpt.join(written.subList(at, at + 2)), text, below.startsWith("=") ? 1 : 2, frames));
            return at + 2;
        }
        Line line = line(first);
        Matcher definition = DEFINITION.matcher(text);
        if (definition.matches()) {
            definitions.putIfAbsent(Names.key(definition.group(1)), line);
        }
        into.add(definition.matches() ? line.blank() : line);
        return at + 1;
    }

    private Line line(Excerpt written) {
        Matcher quote = QUOTE.matcher(written.text());
        boolean marked = quote.lookingAt();
        int margin = marked ? quote.end() : 0;
        String text = written.text().substring(margin).strip();
        Matcher heading = HEADING.matcher(text);
        boolean rule = RULE.matcher(text).matches();
        boolean opens = OPENING.matcher(text).matches();
        boolean layout = opens || text.equals("}}") || LAYOUT.matcher(text).matches();
        quoted = marked || (quoted && !text.isEmpty() && !rule && !layout && !heading.matches());
        frames = Math.max(0, frames + (opens ? 1 : text.equals("}}") ? -1 : 0));
        int depth = frames + (quoted ? 1 : 0);
        if (text.isEmpty() || layout) {
            return Line.of(written.slice(0, margin), Line.Role.BLANK, depth);
        } else if (heading.matches()) {
            String title = SPAN.matcher(heading.group(2)).replaceAll("$1").replaceFirst(" #+$", "");
            return Line.heading(written, title, heading.group(1).length(), depth);
        } else if (rule || LABEL.matcher(text).matches()) {
            return Line.of(written, rule ? Line.Role.RULE : Line.Role.LABEL, depth);
        }
        String plain = SPAN.matcher(written.text()).replaceAll("$1");
        if (TERM.matcher(plain).find()) {
            plain = TERM.matcher(plain).replaceFirst(" ") + "  ";
        }
        return Line.of(written.decoded(0, plain), Line.Role.TEXT, depth);
    }

    @Override
    public List<Line> lines() {
        return lines;
    }

    @Override
    public List<Line> unboxed(List<Line> entry, Line name) {
        boolean inQuote = QUOTE.matcher(name.text()).lookingAt();
        return entry.stream()
                .map(line -> {
                    Matcher quote = QUOTE.matcher(line.text());
                    return inQuote && quote.lookingAt()
                            ? line.with(line.source().from(quote.end()))
                            : line;
                })
                .toList();
    }

    @Override
    public List<Block> blocks(List<Line> run) {
        if (run.isEmpty()) {
            return List.of();
        }
        List<Line> whole = new ArrayList<>(run);
        BRACKETED
                .matcher(Dialect.join(run).text())
                .results()
                .map(label -> Names.key(label.group(1)))
                .distinct()
                .flatMap(label -> Stream.ofNullable(definitions.get(label)))
                .forEach(definition -> whole.addAll(List.of(definition.blank(), definition)));
        return markup.blocks(Dialect.join(whole));
    }
}
