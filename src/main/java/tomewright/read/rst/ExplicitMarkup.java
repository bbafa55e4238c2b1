package tomewright.read.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Directive;
import tomewright.read.directive.Lines;

/** What begins with two dots: directives, footnotes, labels, definitions and comments. */
final class ExplicitMarkup {
    private static final Pattern DIRECTIVE = Pattern.compile("(?:\\.\\. +)?(\\w[\\w:.+-]*?) ?::(?: +|$)");

    /** A directive with one colon, or with no space after its two, which reStructuredText takes for a comment. */
    private static final Pattern SLIP = Pattern.compile("\\.\\. +([\\w-]+) ?(?:::(?=\\S)|:(?: +|$))");

    /** Their argument may run on over further lines. The content of others may begin right below their first line. */
    private static final Set<String> TITLED =
            Set.of("admonition", "sidebar", "topic", "rubric", "table", "list_table", "image", "figure");

    private final Rst rst;

    ExplicitMarkup(Rst rst) {
        this.rst = rst;
    }

    /** The directive that a line and the indented ones below it are, if they are one. */
    static Optional<Directive> directive(List<Excerpt> construct) {
        Matcher marker = DIRECTIVE.matcher(construct.get(0).text());
        return marker.lookingAt() ? Optional.of(directive(marker, construct)) : Optional.empty();
    }

    private static Directive directive(Matcher marker, List<Excerpt> construct) {
        List<Excerpt> lines =
                Lines.hanging(construct.get(0).from(marker.end()), construct.subList(1, construct.size()));
        int end = 1;
        if (TITLED.contains(Names.identifier(marker.group(1))) && !lines.get(0).isBlank()) {
            while (end < lines.size()
                    && !lines.get(end).isBlank()
                    && Character.isLetterOrDigit(lines.get(end).text().charAt(0))) {
                end++;
            }
        }
        return Directive.parse(
                marker.group(1),
                construct.get(0).start(),
                Excerpt.join(lines.subList(0, end)),
                lines.subList(end, lines.size()));
    }

    /** Whether a line is surely a comment. */
    static boolean isRemark(Excerpt line) {
        String text = line.text();
        return text.startsWith(".. ")
                && text.length() > 3
                && Character.isLetter(text.charAt(3))
                && !DIRECTIVE.matcher(text).lookingAt()
                && !SLIP.matcher(text).lookingAt();
    }

    List<Block> read(Directive directive) {
        if (directive.name().equals("role")) {
            rst.roles().declare(directive.argument().text().replaceFirst("\\(.*", ""));
            return List.of();
        }
        return rst.directives().read(directive);
    }

    /** Anything but a directive. Link targets and substitutions are known already, and leave nothing here. */
    List<Block> other(List<Excerpt> construct) {
        Excerpt first = construct.get(0);
        Matcher footnote = Definitions.FOOTNOTE.matcher(first.text());
        if (footnote.lookingAt()) {
            Definitions.Note note = rst.definitions().nextNote(footnote.group(1));
            List<Block> content =
                    rst.blocks(Lines.hanging(first.from(footnote.end()), construct.subList(1, construct.size())));
            return List.of(new Block.Footnote(note.id(), note.mark(), content));
        }
        Matcher target = Definitions.TARGET.matcher(first.text());
        if (target.matches()
                && target.group(3) == null
                && (construct.size() == 1 || construct.get(1).isBlank())) {
            List<Block> blocks = new ArrayList<>(List.of(new Block.Label(Definitions.name(target), first.start())));
            blocks.addAll(rst.blocks(construct.subList(1, construct.size())));
            return blocks;
        }
        Matcher slip = SLIP.matcher(first.text());
        if (slip.lookingAt() && rst.directives().knows(slip.group(1))) {
            rst.reading()
                    .problems()
                    .warning(
                            first.start(),
                            "this looks like a directive, but it is a comment, so it is not shown",
                            "Write two colons and a space: \".. " + slip.group(1) + ":: \".");
        }
        return List.of();
    }
}
