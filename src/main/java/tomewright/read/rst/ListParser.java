package tomewright.read.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Lines;

/** Bulleted, numbered, field, option and definition lists. */
final class ListParser {
    private static final Pattern BULLET = Pattern.compile("[-*+•‣⁃](?: +|$)");
    private static final Pattern FIELD =
            Pattern.compile(":((?![: ])(?:[^:\\\\]++|\\\\.|:(?![ `]|$))++)(?<! ):(?: +|$)");
    private static final String SWITCH =
            "(?:[-+][a-zA-Z0-9](?: ?(?:[a-zA-Z][\\w-]*+|<[^<>]+>))?|(?:--|/)[a-zA-Z0-9][\\w-]*+(?:[ =](?:[a-zA-Z][\\w-]*+|<[^<>]+>))?)";
    private static final Pattern OPTION = Pattern.compile("(" + SWITCH + "(?:, " + SWITCH + "){0,20})(?: {2,}| ?$)");

    private final List<Excerpt> lines;
    private final Rst rst;

    ListParser(List<Excerpt> lines, Rst rst) {
        this.lines = lines;
        this.rst = rst;
    }

    /** The list with marked items that begins at a line, if one does. */
    Optional<Construct> list(int start) {
        return bullets(start)
                .or(() -> numbers(start))
                .filter(list -> !isBareMark(start, list.end()))
                .or(() -> terms(start, FIELD))
                .or(() -> terms(start, OPTION));
    }

    /** A dash or a "1." that stands alone, as in a table's cell, is meant as text and not as one empty item. */
    private boolean isBareMark(int start, int end) {
        return end == start + 1 && !text(start).contains(" ");
    }

    private Optional<Construct> bullets(int start) {
        List<List<Block>> items = new ArrayList<>();
        int end = start;
        for (int at = start; at < lines.size(); at = skipBlank(end)) {
            Matcher bullet = BULLET.matcher(text(at));
            if (text(at).charAt(0) != text(start).charAt(0) || !bullet.lookingAt()) {
                break;
            }
            end = Lines.endOfIndented(lines, at + 1);
            items.add(item(at, bullet.end(), end));
        }
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(new Construct(new Block.ItemList(Block.Marker.BULLET, 1, List.copyOf(items)), end));
    }

    private Optional<Construct> numbers(int start) {
        List<List<Block>> items = new ArrayList<>();
        Enumerator first = null;
        Enumerator previous = null;
        int end = start;
        for (int at = start; at < lines.size(); at = skipBlank(end)) {
            Enumerator current = Enumerator.read(text(at), previous).orElse(null);
            if (current == null || (previous != null && !current.follows(previous)) || !standsAlone(at, current)) {
                break;
            }
            end = Lines.endOfIndented(lines, at + 1);
            items.add(item(at, current.width(), end));
            first = first == null ? current : first;
            previous = current;
        }
        return first == null
                ? Optional.empty()
                : Optional.of(new Construct(
                        new Block.ItemList(first.marker(), Math.max(1, first.number()), List.copyOf(items)), end));
    }

    /** Tells an item from a paragraph that happens to begin "A. Einstein": its second line is not more of the same. */
    private boolean standsAlone(int at, Enumerator enumerator) {
        String next = text(at + 1);
        return next.isEmpty()
                || next.startsWith(" ")
                || Enumerator.read(next, enumerator)
                        .filter(other -> other.follows(enumerator))
                        .isPresent();
    }

    /** An item's content lines up with the text after its mark; lines that are indented less still belong to it. */
    private List<Block> item(int at, int width, int end) {
        Excerpt first = lines.get(at).from(width);
        List<Excerpt> rest = lines.subList(at + 1, end);
        if (first.isBlank()) {
            return rst.blocks(Lines.dedent(rest));
        }
        List<Excerpt> content = new ArrayList<>(List.of(first));
        rest.forEach(line -> content.add(line.from(Math.min(width, Lines.indent(line)))));
        return rst.blocks(content);
    }

    /** A field list or an option list, whose pattern has the term as its group. */
    private Optional<Construct> terms(int start, Pattern marker) {
        List<Block.Term> terms = new ArrayList<>();
        int end = start;
        for (int at = start; at < lines.size(); at = skipBlank(end)) {
            Matcher term = marker.matcher(text(at));
            if (!term.lookingAt()) {
                break;
            }
            int itemEnd = Lines.endOfIndented(lines, at + 1);
            Excerpt line = lines.get(at);
            boolean option = marker.equals(OPTION);
            if (option && term.end() == line.length() && itemEnd == at + 1) {
                break;
            }
            end = itemEnd;
            List<Inline> name = option
                    ? List.of(new Inline.Code(term.group(1)))
                    : rst.inlines(line.slice(term.start(1), term.end(1)));
            terms.add(new Block.Term(
                    name, rst.blocks(Lines.hanging(line.from(term.end()), lines.subList(at + 1, end)))));
        }
        return termList(terms, end);
    }

    /** A definition list: each term is one line, with its meaning indented right below it. */
    Optional<Construct> definitions(int start) {
        List<Block.Term> terms = new ArrayList<>();
        int end = start;
        for (int at = start; text(at + 1).startsWith(" ") && (at == start || beginsPlainly(at)); at = skipBlank(end)) {
            if (text(at).endsWith("::")) {
                break;
            }
            end = Lines.endOfIndented(lines, at + 1);
            terms.add(new Block.Term(rst.inlines(lines.get(at)), rst.blocks(Lines.dedent(lines.subList(at + 1, end)))));
        }
        return termList(terms, end);
    }

    private boolean beginsPlainly(int at) {
        String text = text(at);
        return Stream.of(BULLET, FIELD, OPTION)
                        .noneMatch(marker -> marker.matcher(text).lookingAt())
                && Enumerator.read(text, null).isEmpty()
                && Stream.of("..", "__ ", "| ", ">>> ").noneMatch(text::startsWith)
                && !text.matches("[= ]+")
                && !BlockParser.isAdornment(text);
    }

    private static Optional<Construct> termList(List<Block.Term> terms, int end) {
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of(new Construct(new Block.TermList(List.copyOf(terms)), end));
    }

    private int skipBlank(int from) {
        int at = from;
        while (at < lines.size() && lines.get(at).isBlank()) {
            at++;
        }
        return at;
    }

    private String text(int index) {
        return index < lines.size() ? lines.get(index).text() : "";
    }
}
