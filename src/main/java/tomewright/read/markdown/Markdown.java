package tomewright.read.markdown;

import com.vladsch.flexmark.util.ast.Document;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Directive;
import tomewright.read.directive.DirectiveMarkup;
import tomewright.read.directive.Lines;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;

/** Markdown prose in one file. */
public final class Markdown implements DirectiveMarkup {
    private static final Pattern ROLE = Pattern.compile("\\{([\\w-]+)}`([^`]*)`\\s*");

    private final Reading reading;

    /** The texts that are being read, the innermost first. A directive's prose may use what those around it define. */
    private final Deque<Document> open = new ArrayDeque<>();

    public Markdown(Reading reading) {
        this.reading = reading;
    }

    @Override
    public List<Block> blocks(Excerpt text) {
        List<Block> plain = PlainParagraphs.read(text.text());
        if (plain != null) {
            return plain;
        }
        Excerpt source = text.text().indexOf('|') < 0 ? text : Fences.setTablesApart(text);
        Document document = Flexmark.parse(source.text());
        open.push(document);
        try {
            return new MarkdownBlocks(source, this, reading).children(document);
        } finally {
            open.pop();
        }
    }

    /** What the nearest text that has a definition gives for a link or a footnote's mark. */
    <T> Optional<T> definition(Function<Document, @Nullable T> lookUp) {
        return open.stream()
                .flatMap(document -> Stream.<T>ofNullable(lookUp.apply(document)))
                .findFirst();
    }

    @Override
    public List<Inline> inlines(Excerpt text) {
        List<Block> blocks = blocks(text);
        return blocks.size() == 1 && blocks.get(0) instanceof Block.Paragraph only
                ? only.content()
                : new Tags(reading).text(text);
    }

    @Override
    public boolean reserves(String name) {
        return false;
    }

    @Override
    public Nesting split(Excerpt body, Predicate<String> isField) {
        List<Excerpt> lines = body.lines();
        List<Directive> fields = new ArrayList<>();
        List<Excerpt> rest = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            Excerpt line = lines.get(at);
            int closing = Fences.closing(lines, at);
            int next = Math.min(closing + 1, lines.size());
            List<Directive> found;
            if (closing > at) {
                found = Fences.directive(line.from(Fences.length(line)), lines.subList(at + 1, closing)).stream()
                        .filter(nested -> isField.test(nested.name()))
                        .toList();
            } else if (Directive.isOption(line)) {
                next = Lines.endOfIndented(lines, next);
                found = DirectiveMarkup.lateOption(lines.subList(at, next), isField);
            } else {
                found = DirectiveMarkup.fieldRoles(line, ROLE, isField);
            }
            fields.addAll(found);
            rest.addAll(found.isEmpty() ? lines.subList(at, next) : List.of(line.slice(0, 0)));
            at = next;
        }
        return new Nesting(fields, Excerpt.join(rest));
    }
}
