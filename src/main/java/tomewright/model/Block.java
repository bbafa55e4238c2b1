package tomewright.model;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;

/** A block of prose. Every format is read into this one tree, and every writer works from it. */
public sealed interface Block {
    /** The same block with its children rewritten. */
    default Block rewrite(Rewriter rewriter) {
        return this;
    }

    record Paragraph(List<Inline> content) implements Block {
        public static Paragraph of(String text) {
            return new Paragraph(Inline.text(text));
        }

        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Paragraph(rewriter.inlines(content));
        }
    }

    /** A section's title. Linking gives it its id, and makes a document's levels count from 1 without gaps. */
    record Heading(int level, List<Inline> content, String id) implements Block {
        public Heading(int level, List<Inline> content) {
            this(level, content, "");
        }

        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Heading(level, rewriter.inlines(content), id);
        }
    }

    /** A title that begins no section. */
    record Rubric(List<Inline> content) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Rubric(rewriter.inlines(content));
        }
    }

    enum Marker {
        BULLET,
        NUMBER,
        LOWER_LETTER,
        UPPER_LETTER,
        LOWER_ROMAN,
        UPPER_ROMAN
    }

    record ItemList(Marker marker, int start, List<List<Block>> items) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new ItemList(
                    marker, start, items.stream().map(rewriter::blocks).toList());
        }
    }

    record Term(List<Inline> term, List<Block> meaning) {}

    record TermList(List<Term> terms) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new TermList(terms.stream()
                    .map(item -> new Term(rewriter.inlines(item.term()), rewriter.blocks(item.meaning())))
                    .toList());
        }
    }

    record Quote(List<Block> content, List<Inline> attribution) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Quote(rewriter.blocks(content), rewriter.inlines(attribution));
        }
    }

    /** Text shown exactly as it was typed. */
    record Literal(String text) implements Block {}

    record Divider() implements Block {}

    enum Alignment {
        NONE,
        LEFT,
        CENTER,
        RIGHT
    }

    record Cell(List<Block> content, boolean header, int columnSpan, int rowSpan, Alignment alignment) {
        public Cell(List<Block> content, boolean header) {
            this(content, header, 1, 1, Alignment.NONE);
        }
    }

    record Table(List<Inline> caption, List<List<Cell>> head, List<List<Cell>> body) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Table(rewriter.inlines(caption), rewrite(head, rewriter), rewrite(body, rewriter));
        }

        private static List<List<Cell>> rewrite(List<List<Cell>> rows, Rewriter rewriter) {
            UnaryOperator<Cell> rewritten = cell -> new Cell(
                    rewriter.blocks(cell.content()),
                    cell.header(),
                    cell.columnSpan(),
                    cell.rowSpan(),
                    cell.alignment());
            return rows.stream()
                    .map(row -> row.stream().map(rewritten).toList())
                    .toList();
        }
    }

    record Figure(List<Inline> picture, List<Block> caption) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Figure(rewriter.inlines(picture), rewriter.blocks(caption));
        }
    }

    /** A box beside the text: a {@code sidebar}, or an admonition such as {@code note}, which needs no title. */
    record Aside(String flavour, List<Inline> title, List<Block> content) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Aside(flavour, rewriter.inlines(title), rewriter.blocks(content));
        }
    }

    /** Blocks that stay folded until a reader opens them. */
    record Details(List<Inline> summary, List<Block> content) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Details(rewriter.inlines(summary), rewriter.blocks(content));
        }
    }

    /** Blocks with class names for a theme to style. */
    record Division(List<String> classes, List<Block> content) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Division(classes, rewriter.blocks(content));
        }
    }

    record Footnote(String id, String mark, List<Block> content) implements Block {
        @Override
        public Block rewrite(Rewriter rewriter) {
            return new Footnote(id, mark, rewriter.blocks(content));
        }
    }

    /** A place that links can lead to. */
    record Anchor(String id) implements Block {}

    /** An entry shown in place. */
    record Embedded(Entry.Id entry, boolean collapsed) implements Block {}

    /** A generated table of entries, with a column for each of some fields. */
    record Listing(String kind, List<String> columns, List<Group> groups) implements Block {
        /** The entries that share a value of the field, or have none. Without a field, all of them. */
        public record Group(
                @Nullable String field, @Nullable Value value, List<Entry.Id> entries) {}
    }

    /** What an author asks for and only linking can give. None is left in a compendium. */
    sealed interface Request extends Block {}

    /** Names the place for references from any file; becomes an {@link Anchor}. */
    record Label(String name, Position position) implements Request {}

    /** An entry that is defined here; becomes {@link Embedded}. */
    record Definition(Draft draft) implements Request {}

    /** An entry from elsewhere; becomes {@link Embedded}. */
    record Embed(Target.Named entry, boolean collapsed) implements Request {}

    /** Which entries to list, and how; becomes a {@link Listing}. An option that was not given is empty. */
    record Query(String kind, Excerpt where, Excerpt group, Excerpt sort, Excerpt columns) implements Request {}

    /**
     * The pages below this one; becomes an {@link ItemList} of links, unless it is hidden.
     *
     * @param depth how many levels to show, or 0 for all
     */
    record Contents(List<Item> items, Set<Option> options, int depth) implements Request {
        /** The class of the {@link Division} around the list. */
        public static final String CLASS = "contents";

        public record Item(@Nullable String title, Target.Written page) {}

        public enum Option {
            GLOB,
            HIDDEN,
            REVERSED,
            TITLES_ONLY
        }
    }
}
