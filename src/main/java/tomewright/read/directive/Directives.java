package tomewright.read.directive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tomewright.kind.Kind;
import tomewright.kind.book.Phrases;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Reading;

/** Gives each directive its meaning. */
public final class Directives {
    private static final Set<String> OURS = Set.of("entry", "embed", "list");

    private final Reading reading;
    private final DirectiveMarkup markup;
    private final ProseDirectives prose;

    public Directives(Reading reading, DirectiveMarkup markup) {
        this.reading = reading;
        this.markup = markup;
        this.prose = new ProseDirectives(reading, markup);
    }

    /** The blocks that stand for a directive. One that is in error is reported and leaves none. */
    public List<Block> read(Directive directive) {
        try {
            return meaning(directive);
        } catch (Rejection rejection) {
            reading.problems().add(rejection.problem());
            return List.of();
        }
    }

    public boolean knows(String name) {
        return names().contains(Names.identifier(name))
                || reading.kinds().singular(name).isPresent();
    }

    /** What an {@code image} directive shows, for use inside a line. */
    public List<Inline> picture(Directive image) {
        return prose.picture(image);
    }

    /** A quotation, whose last paragraph names its author if it begins with a dash. */
    public static Block quote(List<Block> content) {
        if (content.size() > 1
                && content.get(content.size() - 1) instanceof Block.Paragraph last
                && !last.content().isEmpty()
                && last.content().get(0) instanceof Inline.Text first
                && first.text().matches("(?s)(?:---?(?!-)|—).*")) {
            List<Inline> author = new InlineBuilder()
                    .add(first.text().replaceFirst("[-—]+ *", ""))
                    .add(last.content().subList(1, last.content().size()))
                    .build();
            return new Block.Quote(content.subList(0, content.size() - 1), author);
        }
        return new Block.Quote(content, List.of());
    }

    /** The blocks with the classes that some words name, if they name any. */
    public static List<Block> classed(String names, List<Block> blocks) {
        List<String> classes =
                Phrases.split(names, " \n").stream().map(Names::slug).toList();
        return classes.isEmpty() || blocks.isEmpty() ? blocks : List.of(new Block.Division(classes, blocks));
    }

    private List<Block> meaning(Directive directive) {
        String name = directive.name();
        Optional<Kind> kind = OURS.contains(name) || markup.reserves(name)
                ? Optional.empty()
                : reading.kinds().singular(name);
        if (kind.isPresent()) {
            return List.of(new EntryDirective(kind.get(), reading, markup).read(directive));
        }
        return switch (name) {
            case "entry" -> List.of(new EntryDirective(kindOf(directive), reading, markup).read(directive));
            case "embed" -> withBody(embed(directive), directive);
            case "list" -> withBody(query(directive), directive);
            default -> ProseDirectives.NAMES.contains(name) ? prose.read(directive) : unknown(directive);
        };
    }

    private Kind kindOf(Directive entry) {
        List<Node.Member> named = entry.options().stream()
                .map(option -> new Node.Member(option.key(), option.position(), new Node.Scalar(option.value())))
                .toList();
        return reading.kindOf(new Node.Mapping(named, entry.position()))
                .orElseThrow(() -> new Rejection(
                        entry.position(), "this entry has no kind", "Add an option such as \":kind: spell\"."));
    }

    /** The argument is a kind and a name, or a name alone. */
    private Block embed(Directive directive) {
        directive.expectOptions(reading.problems(), "source", "collapsed");
        String words = new Node.Scalar(directive.argument()).flatten();
        if (words.isEmpty()) {
            throw new Rejection(
                    directive.position(),
                    "this embed names no entry",
                    "Give it a kind and a name, as in \"creature Goblin\".");
        }
        String[] parts = words.split(":? ", 2);
        Optional<Kind> kind = parts.length == 2 ? reading.kinds().singular(parts[0]) : Optional.empty();
        var named = Target.Named.parse(
                kind.map(Kind::id).orElse(null), kind.isPresent() ? parts[1] : words, directive.position());
        String source = directive.option("source").isBlank()
                ? named.source()
                : directive.option("source").text();
        return new Block.Embed(
                new Target.Named(named.kind(), named.name(), source, named.position()), directive.isOn("collapsed"));
    }

    private Block query(Directive directive) {
        directive.expectOptions(reading.problems(), "where", "group", "sort", "columns");
        Kind kind = reading.kinds()
                .require(directive.argument().text(), directive.argument().start());
        return new Block.Query(
                kind.id(),
                directive.option("where"),
                directive.option("group"),
                directive.option("sort"),
                directive.option("columns"));
    }

    private List<Block> withBody(Block block, Directive directive) {
        return Stream.concat(Stream.of(block), markup.blocks(directive.body()).stream())
                .toList();
    }

    private List<Block> unknown(Directive directive) {
        reading.problems()
                .warning(
                        directive.position(),
                        "unknown directive " + Problem.quote(directive.name()) + "; its text is shown",
                        Suggestions.remedy(
                                directive.name(),
                                names(),
                                "Use a kind such as spell, or a directive from the manual."));
        List<Block> blocks = new ArrayList<>();
        if (!directive.argument().isBlank()) {
            blocks.add(new Block.Paragraph(markup.inlines(directive.argument())));
        }
        if (!directive.options().isEmpty()) {
            blocks.add(new Block.TermList(directive.options().stream()
                    .map(option -> new Block.Term(
                            Inline.text(option.key()), List.of(new Block.Paragraph(markup.inlines(option.value())))))
                    .toList()));
        }
        blocks.addAll(markup.blocks(directive.body()));
        return blocks;
    }

    private List<String> names() {
        return Stream.of(reading.kinds().ids(), new TreeSet<>(OURS), ProseDirectives.NAMES)
                .flatMap(Collection::stream)
                .toList();
    }
}
