package tomewright.read.markdown;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlockBase;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.ThematicBreak;
import com.vladsch.flexmark.ext.footnotes.FootnoteBlock;
import com.vladsch.flexmark.ext.tables.TableBlock;
import com.vladsch.flexmark.ext.tables.TableBody;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TableHead;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.problem.Rejection;
import tomewright.read.directive.Directive;
import tomewright.read.directive.Directives;
import tomewright.read.format.Footnotes;
import tomewright.read.format.Reading;
import tomewright.read.html.HtmlProse;

/** Turns flexmark's blocks into ours. */
final class MarkdownBlocks {
    private static final Pattern LABEL = Pattern.compile("\\(([^()\\n]{1,200})\\)=\\s*");

    private final Excerpt source;
    private final Markdown markdown;
    private final Reading reading;
    private final MarkdownInlines inlines;

    MarkdownBlocks(Excerpt source, Markdown markdown, Reading reading) {
        this.source = source;
        this.markdown = markdown;
        this.reading = reading;
        this.inlines = new MarkdownInlines(source, markdown, reading);
    }

    /** An HTML element may open in one block and close in a later one, so the HTML among siblings is read as a whole. */
    List<Block> children(Node parent) {
        return reading.nested(source.at(parent.getStartOffset()), () -> {
            if (parent.getFirstChildAny(HtmlBlockBase.class) == null) {
                return each(parent).flatMap(child -> block(child).stream()).toList();
            }
            var html = new HtmlProse(inlines.excerpt(parent.getChildChars()), reading);
            each(parent).forEach(child -> {
                if (child instanceof HtmlBlockBase markup) {
                    html.addHtml(markup.getContentChars());
                } else {
                    html.addBlocks(block(child));
                }
            });
            return html.blocks();
        });
    }

    private List<Block> block(Node node) {
        if (node instanceof Paragraph paragraph) {
            return paragraph(paragraph);
        } else if (node instanceof Heading heading) {
            return List.of(new Block.Heading(heading.getLevel(), inlines.children(node)));
        } else if (node instanceof ListBlock) {
            List<List<Block>> items = each(node).map(this::children).toList();
            return List.of(
                    node instanceof OrderedList ordered
                            ? new Block.ItemList(Block.Marker.NUMBER, ordered.getStartNumber(), items)
                            : new Block.ItemList(Block.Marker.BULLET, 1, items));
        } else if (node instanceof BlockQuote) {
            return List.of(new Block.Quote(children(node), List.of()));
        } else if (node instanceof FencedCodeBlock fence) {
            try {
                return fence(fence);
            } catch (Rejection rejection) {
                reading.problems().add(rejection.problem());
            }
        } else if (node instanceof IndentedCodeBlock code) {
            return List.of(new Block.Literal(code.getContentChars().toString().stripTrailing()));
        } else if (node instanceof ThematicBreak) {
            return List.of(new Block.Divider());
        } else if (node instanceof TableBlock) {
            return List.of(new Block.Table(
                    List.of(),
                    rows(node.getFirstChildAny(TableHead.class)),
                    rows(node.getFirstChildAny(TableBody.class))));
        } else if (node instanceof FootnoteBlock note) {
            return List.of(new Block.Footnote(
                    Footnotes.id(note.getText().toString()), note.getText().toString(), children(node)));
        }
        return List.of();
    }

    /** The labels on a paragraph's first lines, and what is left of it. */
    private List<Block> paragraph(Paragraph paragraph) {
        List<Block> blocks = new ArrayList<>();
        for (BasedSequence line : paragraph.getContentLines()) {
            Matcher label = LABEL.matcher(line);
            if (!label.matches()) {
                blocks.add(new Block.Paragraph(inlines.children(paragraph)));
                break;
            }
            blocks.add(new Block.Label(label.group(1), source.at(line.getStartOffset())));
            each(paragraph)
                    .takeWhile(child -> child.getEndOffset() <= line.getEndOffset())
                    .toList()
                    .forEach(Node::unlink);
        }
        return blocks;
    }

    private List<Block> fence(FencedCodeBlock fence) {
        List<Excerpt> lines = fence.getContentLines().stream()
                .map(BasedSequence::trimEOL)
                .map(inlines::excerpt)
                .toList();
        Optional<Directive> directive = Fences.directive(inlines.excerpt(fence.getInfo()), lines);
        if (directive.isEmpty()) {
            return List.of(new Block.Literal(fence.getContentChars().toString().stripTrailing()));
        }
        if (fence.getClosingMarker().isEmpty()) {
            reading.problems()
                    .warning(
                            directive.get().position(),
                            "this directive is never closed, so it runs to the end",
                            "End it with a line of " + fence.getOpeningMarker() + ".");
        }
        return new Directives(reading, markdown).read(directive.get());
    }

    private List<List<Block.Cell>> rows(@Nullable Node section) {
        return section == null
                ? List.of()
                : each(section)
                        .map(row ->
                                each(row).map(cell -> cell((TableCell) cell)).toList())
                        .toList();
    }

    private Block.Cell cell(TableCell cell) {
        List<Inline> content = cell.getChildChars().isBlank() ? List.of() : inlines.children(cell);
        Block.Alignment alignment = cell.getAlignment() == null
                ? Block.Alignment.NONE
                : Block.Alignment.valueOf(cell.getAlignment().name());
        return new Block.Cell(
                content.isEmpty() ? List.of() : List.of(new Block.Paragraph(content)),
                cell.isHeader(),
                1,
                1,
                alignment);
    }

    static Stream<Node> each(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
