package tomewright.read.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Directive;
import tomewright.read.directive.DirectiveMarkup;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;

/** Markdown prose in one file. */
public final class Markdown implements DirectiveMarkup {
    private static final Pattern ROLE = Pattern.compile("\\{([\\w-]+)}`([^`]*)`\\s*");

    private final Reading reading;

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
        return new MarkdownBlocks(source, this, reading).children(Flexmark.parse(source.text()));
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
            List<Directive> found = closing == at
                    ? DirectiveMarkup.fieldRoles(line, ROLE, isField)
                    : Fences.directive(line.from(Fences.length(line)), lines.subList(at + 1, closing))
                            .filter(nested -> isField.test(nested.name()))
                            .stream()
                            .toList();
            fields.addAll(found);
            rest.addAll(found.isEmpty() ? lines.subList(at, next) : List.of(line.slice(0, 0)));
            at = next;
        }
        return new Nesting(fields, Excerpt.join(rest));
    }
}
