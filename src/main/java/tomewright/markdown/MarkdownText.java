package tomewright.markdown;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;

/** Writes blocks of prose, with a blank line between each two. */
public final class MarkdownText {
    private static final Map<Block.Marker, String> LIST_TYPES = Map.of(
            Block.Marker.LOWER_LETTER,
            "a",
            Block.Marker.UPPER_LETTER,
            "A",
            Block.Marker.LOWER_ROMAN,
            "i",
            Block.Marker.UPPER_ROMAN,
            "I");
    private static final int DEEPEST_HEADING = 6;

    private final Dialect dialect;
    private final MarkdownLine line;

    public MarkdownText(Dialect dialect) {
        this.dialect = dialect;
        this.line = new MarkdownLine(dialect, false);
    }

    public String blocks(List<Block> blocks) {
        var text = new StringJoiner("\n\n");
        boolean otherMarks = false;
        for (Block block : blocks) {
            boolean marks = otherMarks;
            String written = dialect.block(block, this).orElseGet(() -> usual(block, marks));
            if (!written.isEmpty()) {
                text.add(written);
                // Two lists in a row would be read as one if they had the same marks.
                otherMarks = !otherMarks && written.matches("(?s)(?:-|\\d+\\.) .*");
            }
        }
        return text.toString();
    }

    public String line(List<Inline> inlines) {
        return line.write(inlines).strip();
    }

    /** Whether a table can be written without HTML. */
    public static boolean fitsPipes(Block.Table table) {
        return MarkdownTable.fitsPipes(table);
    }

    /** Text between fences that are longer than any in it. */
    public static String fenced(String info, String body) {
        boolean tildes = info.contains("`");
        int longest = tildes ? longestLineOfTildes(body) : MarkdownLine.longestRun(body);
        String fence = (tildes ? "~" : "`").repeat(Math.max(3, longest + 1));
        return fence + info.strip() + "\n" + (body.isEmpty() ? "" : body + "\n") + fence;
    }

    private static int longestLineOfTildes(String body) {
        return body.lines()
                .filter(line -> line.strip().matches("~+"))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    /** Every line with something before it; the first line may have another prefix. */
    public static String prefixed(String first, String others, String text) {
        List<String> lines = List.of(text.split("\n", -1));
        return IntStream.range(0, lines.size())
                .mapToObj(at -> lines.get(at).isEmpty()
                        ? (at == 0 ? first : others).stripTrailing()
                        : (at == 0 ? first : others) + lines.get(at))
                .collect(Collectors.joining("\n"));
    }

    /** Markdown inside an HTML element, which blank lines make Markdown again. */
    static String element(String tag, String attributes, String content) {
        return "<" + tag + attributes + ">" + (content.isEmpty() ? "" : "\n\n" + content + "\n\n") + "</" + tag + ">";
    }

    private String usual(Block block, boolean otherMarks) {
        if (block instanceof Block.Paragraph paragraph) {
            return line.paragraph(paragraph.content());
        } else if (block instanceof Block.Heading heading) {
            return ("#".repeat(Math.min(heading.level(), DEEPEST_HEADING)) + " "
                            + line(heading.content()).replaceFirst("(?<!\\\\)#$", "\\\\#"))
                    .strip();
        } else if (block instanceof Block.ItemList list) {
            return list(list, otherMarks);
        } else if (block instanceof Block.Table table) {
            return new MarkdownTable(this, new MarkdownLine(dialect, true)).write(table);
        } else if (block instanceof Block.Literal literal) {
            return fenced("", literal.text());
        } else if (block instanceof Block.Divider) {
            return "***";
        } else if (block instanceof Block.Rubric rubric) {
            return line.paragraph(List.of(new Inline.Styled(Inline.Style.STRONG, rubric.content())));
        } else if (block instanceof Block.Footnote note) {
            return prefixed("[^" + note.id().replaceFirst("^note-", "") + "]: ", "    ", blocks(note.content()));
        }
        return container(block);
    }

    private String container(Block block) {
        if (block instanceof Block.Quote quote) {
            return prefixed("> ", "> ", attributed(quote));
        } else if (block instanceof Block.TermList list) {
            return element(
                    "dl",
                    "",
                    list.terms().stream()
                            .map(term -> element("dt", "", line.paragraph(term.term())) + "\n"
                                    + element("dd", "", blocks(term.meaning())))
                            .collect(Collectors.joining("\n")));
        } else if (block instanceof Block.Details details) {
            return "<details>\n" + element("summary", "", line.paragraph(details.summary())) + "\n\n"
                    + blocks(details.content()) + "\n\n</details>";
        } else if (block instanceof Block.Figure figure) {
            return blocks(Stream.concat(Stream.of(new Block.Paragraph(figure.picture())), figure.caption().stream())
                    .toList());
        } else if (block instanceof Block.Division division) {
            return blocks(division.content());
        }
        throw new IllegalArgumentException(
                "the dialect must write " + block.getClass().getSimpleName());
    }

    /** A quotation's text, with a last paragraph for its author. */
    public String attributed(Block.Quote quote) {
        return blocks(quote.content()) + (quote.attribution().isEmpty() ? "" : "\n\n— " + line(quote.attribution()));
    }

    private String list(Block.ItemList list, boolean otherMarks) {
        List<String> items = list.items().stream().map(this::blocks).toList();
        if (LIST_TYPES.containsKey(list.marker())) {
            return element(
                    "ol",
                    " type=\"" + LIST_TYPES.get(list.marker()) + "\" start=\"" + list.start() + "\"",
                    items.stream().map(item -> element("li", "", item)).collect(Collectors.joining("\n")));
        }
        return IntStream.range(0, items.size())
                .mapToObj(at -> {
                    String mark = list.marker() == Block.Marker.BULLET
                            ? otherMarks ? "+ " : "- "
                            : (Math.max(0, list.start()) + at) + (otherMarks ? ") " : ". ");
                    return prefixed(mark, " ".repeat(mark.length()), items.get(at));
                })
                .collect(Collectors.joining(items.stream().anyMatch(item -> item.contains("\n")) ? "\n\n" : "\n"));
    }
}
