package tomewright.read.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.read.format.Markup;
import tomewright.read.format.Reading;

/** A file that may have entries in it as a book prints them. The rest of it is a page, or the lore of those entries. */
public final class Book {
    private static final List<Form> FORMS = List.of(new CreatureForm(), new SpellForm());

    /** A file with more headings than this is about more than its one entry. */
    private static final int MOST_LORE_HEADINGS = 4;

    private static final Pattern MARKDOWN = Pattern.compile("(?m)^[> ]{0,4}(?:#{1,6} \\S|(?:- )?(?:\\*\\*|__)\\S)");
    private static final Pattern ANY_MARK = Pattern.compile("[*_#`<>|\\[\\\\]|---|===|://");
    private static final Pattern RST = Pattern.compile("(?m)^(?:\\.\\. [_\\w]|\\+[-=]{3,}+\\+|[~^]{4,}+$)");

    private final Dialect dialect;
    private final Reading reading;
    private final List<Line> lines;

    /** The entries, each after its labels. */
    private final List<Block> labelled = new ArrayList<>();

    private Book(Dialect dialect, Reading reading) {
        this.dialect = dialect;
        this.reading = reading;
        this.lines = dialect.lines();
    }

    public static Book ofRst(Excerpt text, Markup rst, Reading reading) {
        return new Book(new RstDialect(text, rst), reading);
    }

    /** A Markdown file without any markup is pasted text. */
    public static Book ofMarkdown(Excerpt text, Markup markdown, Reading reading) {
        boolean marked = ANY_MARK.matcher(text.text()).find();
        return new Book(marked ? new MarkdownDialect(text, markdown) : new PlainDialect(text, reading), reading);
    }

    /** Text of unknown origin, which is plain unless it shows the marks of a markup. */
    public static Book ofText(Excerpt text, Markup markdown, Markup rst, Reading reading) {
        if (RST.matcher(text.text()).find()) {
            return ofRst(text, rst, reading);
        }
        return MARKDOWN.matcher(text.text()).find()
                ? ofMarkdown(text, markdown, reading)
                : new Book(new PlainDialect(text, reading), reading);
    }

    /**
     * Gives the reading the file's entries and what is left of its page. Without entries it gives nothing, and says so.
     *
     * @param page the file as it is ordinarily read, if it can be
     */
    public boolean readEntries(@Nullable Page page) {
        List<Form> forms = FORMS.stream()
                .filter(form -> reading.kinds().singular(form.kind()).isPresent())
                .toList();
        List<Head> heads = Heads.find(lines, forms, reading.problems());
        if (heads.isEmpty()) {
            return false;
        }
        List<Block> body = heads.size() == 1 && isAbout(heads.get(0)) ? only(heads.get(0)) : all(heads);
        Position position = page == null ? lines.get(0).source().start() : page.position();
        // A body of nothing but entries and their labels is no page: it gives those labels to the entries.
        reading.page(null, "", labelled, position);
        if (!body.stream().allMatch(Block.Definition.class::isInstance)) {
            reading.page(page == null ? null : page.title(), page == null ? "" : page.description(), body, position);
        }
        return true;
    }

    /** Makes the whole file a page. */
    public void readPage(Position position) {
        reading.page(null, "", dialect.blocks(lines), position);
    }

    /** Whether the file's title, if it has one, is a form of the entry's name. */
    private boolean isAbout(Head head) {
        List<String> titles = Stream.concat(
                        lines.subList(0, head.start() + 1).stream(),
                        lines.subList(Extent.end(lines, head, lines.size()), lines.size()).stream())
                .filter(line -> line.is(Line.Role.HEADING))
                .map(line -> Names.slugOrEmpty(line.words()))
                .toList();
        String name = Names.slugOrEmpty(head.name());
        return !reading.isIndex()
                && (titles.isEmpty()
                        || titles.get(0).equals(name)
                        || (titles.size() <= MOST_LORE_HEADINGS && shareWord(titles.get(0), name)));
    }

    private static boolean shareWord(String title, String name) {
        return Arrays.stream(name.split("-", -1)).anyMatch(word -> word.length() > 3 && title.contains(word));
    }

    private List<Block> only(Head head) {
        int end = Extent.end(lines, head, lines.size());
        return List.of(entry(head, lines.subList(0, head.start()), end, lines.subList(end, lines.size())));
    }

    private List<Block> all(List<Head> heads) {
        List<Block> body = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < heads.size(); i++) {
            Head head = heads.get(i);
            int lore = reading.isIndex() && i == 0
                    ? head.start()
                    : from + Extent.loreStart(lines.subList(from, head.start()), head);
            body.addAll(dialect.blocks(Line.trim(lines.subList(from, lore))));
            from = Extent.end(
                    lines, head, i + 1 < heads.size() ? heads.get(i + 1).start() : lines.size());
            body.add(entry(head, lines.subList(lore, head.start()), from, List.of()));
        }
        body.addAll(dialect.blocks(Line.trim(lines.subList(from, lines.size()))));
        return body;
    }

    private Block entry(Head head, List<Line> before, int end, List<Line> after) {
        var sheet = new Sheet(head, dialect, reading.problems());
        List<Line> untitled = IntStream.range(0, before.size())
                .mapToObj(at ->
                        Extent.isTitleOf(head, before, at) ? before.get(at).blank() : before.get(at))
                .toList();
        Map<Boolean, List<Block>> lore =
                sheet.blocks(untitled).stream().collect(Collectors.partitioningBy(Block.Label.class::isInstance));
        String loreField = head.form().loreField();
        sheet.fields()
                .append(loreField, lore.getOrDefault(false, List.of()))
                .append(loreField, sheet.blocks(dialect.unboxed(head.preface(), head.title())));
        Stream.concat(head.strays().stream().filter(line -> !line.words().isEmpty()), head.stats().unplaced().stream())
                .forEach(line -> sheet.unplaced(
                        dialect.unboxed(List.of(line), head.title()), "Move it to a field of the entry, if one fits."));
        head.form().fill(sheet, head, dialect.unboxed(lines.subList(head.stats().end(), end), head.title()));
        sheet.fields().append(loreField, sheet.blocks(after));
        Block entry = new Block.Definition(
                reading.entry(reading.kinds().get(head.form().kind()), sheet.fields(), false));
        labelled.addAll(lore.getOrDefault(true, List.of()));
        labelled.add(entry);
        return entry;
    }
}
