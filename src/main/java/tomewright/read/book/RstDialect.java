package tomewright.read.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.problem.Excerpt;
import tomewright.read.format.Markup;

/** reStructuredText. What is indented belongs to the construct above it. */
final class RstDialect implements Dialect {
    private static final Pattern ADORNMENT = Pattern.compile("([-=~^\"'`#*+_.:])\\1{2,}+");
    private static final Pattern LABEL = Pattern.compile("\\.\\. _.*:");
    private static final Pattern BORDER = Pattern.compile("[-+= ]++|\\.\\. rst-class::.*");

    private final Markup markup;
    private final List<Line> lines;

    RstDialect(Excerpt text, Markup markup) {
        this.markup = markup;
        List<Excerpt> written = Typesetting.lines(text);
        List<String> styles = new ArrayList<>();
        List<Line> read = new ArrayList<>();
        for (int at = 0; at < written.size(); ) {
            int title = isAdornment(written, at) ? at + 1 : at;
            if (isAdornment(written, title + 1) && !written.get(title).isBlank() && !isAdornment(written, title)) {
                String style = (title - at) + written.get(title + 1).text().substring(0, 1);
                if (!styles.contains(style)) {
                    styles.add(style);
                }
                Excerpt heading = Excerpt.join(written.subList(at, title + 2));
                read.add(Line.heading(heading, written.get(title).text(), styles.indexOf(style) + 1, 0));
                at = title + 2;
            } else {
                read.add(line(written.get(at++)));
            }
        }
        this.lines = Typesetting.unwrap(read);
    }

    private static boolean isAdornment(List<Excerpt> lines, int at) {
        return at < lines.size()
                && ADORNMENT.matcher(lines.get(at).text().stripTrailing()).matches();
    }

    private static Line line(Excerpt line) {
        String text = line.text().stripTrailing();
        if (text.isEmpty() || ADORNMENT.matcher(text).matches()) {
            return Line.of(line, text.isEmpty() ? Line.Role.BLANK : Line.Role.RULE, 0);
        } else if (LABEL.matcher(text).matches()) {
            return Line.of(line, Line.Role.LABEL, 0);
        } else if (BORDER.matcher(text).matches()) {
            return new Line(line, "", Line.Role.TEXT, 0, 0, false);
        }
        boolean verbatim = text.startsWith("..") || Character.isWhitespace(text.charAt(0));
        return Line.of(line, verbatim ? Line.Role.VERBATIM : Line.Role.TEXT, 0);
    }

    @Override
    public List<Line> lines() {
        return lines;
    }

    @Override
    public List<Block> blocks(List<Line> run) {
        return run.isEmpty() ? List.of() : markup.blocks(Dialect.join(run));
    }
}
