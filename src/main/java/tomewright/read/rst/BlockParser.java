package tomewright.read.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Directive;
import tomewright.read.directive.Directives;
import tomewright.read.directive.Lines;
import tomewright.read.format.InlineBuilder;

/** Reads lines of one indentation into blocks. What is indented further is cut out, dedented and read in the same way. */
final class BlockParser {
    private static final String ADORNMENTS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    /** An adornment this long is one for certain, even under a longer title. */
    private static final int SURE_ADORNMENT = 4;

    private final List<Excerpt> lines;
    private final Rst rst;
    private final List<Block> blocks = new ArrayList<>();
    private int at;

    /** The classes that an {@code rst-class} without a body gives to the next block. */
    private String pendingClasses = "";

    BlockParser(List<Excerpt> lines, Rst rst) {
        this.lines = lines;
        this.rst = rst;
    }

    List<Block> parse() {
        while (at < lines.size()) {
            if (lines.get(at).isBlank()) {
                at++;
            } else {
                construct();
            }
        }
        return List.copyOf(blocks);
    }

    private void construct() {
        String text = text(at);
        if (text.startsWith(" ")) {
            add(List.of(Directives.quote(rst.blocks(Lines.dedent(take(Lines.endOfIndented(lines, at)))))));
        } else if (text.equals("..") || text.startsWith(".. ") || text.startsWith("__ ")) {
            explicit();
        } else {
            Construct found = Stream.<Supplier<Optional<Construct>>>of(
                            () -> new TableParser(lines, rst).table(at),
                            () -> new ListParser(lines, rst).list(at),
                            this::title,
                            this::lineBlock,
                            () -> new ListParser(lines, rst).definitions(at))
                    .map(Supplier::get)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseGet(this::paragraph);
            add(found.blocks());
            at = found.end();
        }
    }

    private void explicit() {
        // An empty comment ends what is above it, and does not take in what is below.
        boolean empty = text(at).equals("..") && text(at + 1).isEmpty();
        List<Excerpt> construct = take(empty ? at + 1 : Lines.endOfIndented(lines, at + 1));
        Directive directive = ExplicitMarkup.directive(construct).orElse(null);
        if (directive == null) {
            add(new ExplicitMarkup(rst).other(construct));
        } else if (List.of("class", "rst_class").contains(directive.name())
                && directive.body().isBlank()
                && directive.options().isEmpty()) {
            pendingClasses += " " + directive.argument().text();
        } else {
            add(new ExplicitMarkup(rst).read(directive));
        }
    }

    /** A section's title, or a transition. */
    private Optional<Construct> title() {
        if (isAdornment(text(at))) {
            boolean sure = text(at).length() >= SURE_ADORNMENT;
            if (!text(at + 1).isEmpty()
                    && text(at + 2).startsWith(text(at).substring(0, 1))
                    && isAdornment(text(at + 2))
                    && (sure || fits(at + 1, at))) {
                return heading(at + 1, "over" + text(at).charAt(0));
            }
            return sure ? Optional.of(new Construct(new Block.Divider(), at + 1)) : Optional.empty();
        }
        boolean underlined = isAdornment(text(at + 1)) && (text(at + 1).length() >= SURE_ADORNMENT || fits(at, at + 1));
        return underlined ? heading(at, "under" + text(at + 1).charAt(0)) : Optional.empty();
    }

    private boolean fits(int title, int adornment) {
        return text(title).strip().length() <= text(adornment).length();
    }

    private Optional<Construct> heading(int line, String style) {
        return Optional.of(new Construct(
                new Block.Heading(
                        rst.levelOf(style), rst.inlines(lines.get(line).strip())),
                line + 2));
    }

    static boolean isAdornment(String text) {
        return !text.isEmpty()
                && ADORNMENTS.indexOf(text.charAt(0)) >= 0
                && text.chars().allMatch(c -> c == text.charAt(0));
    }

    private Optional<Construct> lineBlock() {
        var verse = new InlineBuilder();
        int next = at;
        while (text(next).equals("|") || text(next).startsWith("| ")) {
            int first = next++;
            while (text(next).startsWith(" ")) {
                next++;
            }
            Excerpt line = lines.get(first).from(2);
            verse.add(first == at ? List.of() : List.of(new Inline.LineBreak()))
                    .add("\u00a0".repeat(Lines.indent(line)))
                    .add(rst.inlines(Excerpt.join(Lines.hanging(line.strip(), lines.subList(first + 1, next)))));
        }
        return next == at ? Optional.empty() : Optional.of(new Construct(new Block.Paragraph(verse.build()), next));
    }

    private Construct paragraph() {
        int end = at + 1;
        boolean doctest = text(at).startsWith(">>> ");
        while (!text(end).isEmpty() && (doctest || !text(end).startsWith(" "))) {
            end++;
        }
        Excerpt text = Excerpt.join(lines.subList(at, end));
        if (doctest) {
            return new Construct(new Block.Literal(text.text()), end);
        }
        if (!text.text().endsWith("::") || text.text().endsWith("\\::")) {
            return new Construct(new Block.Paragraph(rst.inlines(text)), end);
        }
        boolean apart = text.length() == 2 || Character.isWhitespace(text.text().charAt(text.length() - 3));
        Excerpt words = text.slice(0, text.length() - (apart ? 2 : 1)).strip();
        int literalEnd = endOfLiteral(end);
        List<Block> both = new ArrayList<>();
        if (!words.isBlank()) {
            both.add(new Block.Paragraph(rst.inlines(words)));
        }
        if (literalEnd > end) {
            both.add(new Block.Literal(Excerpt.join(Lines.dedent(lines.subList(end, literalEnd)))
                    .text()
                    .replaceFirst("\\A\\n+", "")));
        }
        return new Construct(both, literalEnd);
    }

    /** A literal block is indented, or else has one mark at the start of each line. */
    private int endOfLiteral(int from) {
        int end = Lines.endOfIndented(lines, from);
        String quoted = text(from + 1);
        if (end == from
                && !quoted.isEmpty()
                && ADORNMENTS.indexOf(quoted.charAt(0)) >= 0
                && !quoted.startsWith(".. ")) {
            do {
                end++;
            } while (text(end).startsWith(quoted.substring(0, 1)));
        }
        return end;
    }

    /** A section keeps its place in the outline, so classes do not wrap its title. */
    private void add(List<Block> found) {
        if (found.stream().allMatch(Block.Label.class::isInstance)) {
            blocks.addAll(found);
            return;
        }
        blocks.addAll(found.get(0) instanceof Block.Heading ? found : Directives.classed(pendingClasses, found));
        pendingClasses = "";
    }

    private List<Excerpt> take(int end) {
        List<Excerpt> taken = lines.subList(at, end);
        at = end;
        return taken;
    }

    private String text(int index) {
        return index < lines.size() ? lines.get(index).text() : "";
    }
}
