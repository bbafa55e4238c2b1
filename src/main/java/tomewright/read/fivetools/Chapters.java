package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import tomewright.model.Block;
import tomewright.model.Page;
import tomewright.model.Target;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Books;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Figures;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.fivetools.prose.Scope;
import tomewright.read.format.Words;

/** A book or an adventure as pages: one for its cover and contents, and one for each chapter. */
final class Chapters {
    private static final int CONTENTS_DEPTH = 2;

    private final Books.Book book;
    private final Scope scope;
    private final Prose prose;

    Chapters(Books.Book book, Scope scope) {
        this.book = book;
        this.scope = scope;
        this.prose = new Prose(scope);
    }

    void read() {
        Data about = book.about().data();
        List<Block> cover = new ArrayList<>(prose.said(facts(about), about));
        List<Block.Contents.Item> chapters = book.chapters().stream()
                .map(chapter ->
                        new Block.Contents.Item(null, new Target.Written("/" + chapter.address(), about.position())))
                .toList();
        cover.add(new Block.Contents(chapters, Set.of(), CONTENTS_DEPTH));
        Figures.picture(about.get("cover").or(about.get("coverUrl")), "")
                .ifPresent(image -> cover.add(
                        new Block.Figure(List.of(image), prose.blocks(about.get("coverCredit"), Depth.BOXED))));
        scope.reading().page(new Page(book.address(), plain(book.title(), about), "", cover, about.position()));
        book.chapters().forEach(this::chapter);
    }

    /** The chapter's name is its page's title, and tags may lead to it by that name or by its id. */
    private void chapter(Books.Chapter chapter) {
        Data content = chapter.content();
        boolean section = content.isObject() && Set.of("", "section", "entries").contains(content.text("type"));
        List<Block> body = Prose.join(
                content.isOn("name") ? List.of(new Block.Anchor(content.text("name"))) : List.of(),
                prose.blocks(section ? content.without("name").with("type", "section") : content, Depth.CHAPTER));
        scope.reading()
                .page(new Page(chapter.address(), plain(chapter.title(), content), "", body, content.position()));
    }

    private String facts(Data about) {
        Words words = scope.words();
        Data level = about.get("level");
        String levels = level.has("start") && !level.text("start").equals(level.text("end"))
                ? words.say("book.levels", level.text("start"), level.text("end"))
                : level.has("start") ? words.say("book.level", level.text("start")) : level.text("custom");
        return Words.join(
                " · ",
                about.isOn("author") ? words.say("book.author", about.text("author")) : "",
                levels,
                about.text("storyline"),
                about.text("published"));
    }

    private String plain(String title, Data from) {
        return prose.plain(Data.ofText(title, from.position()));
    }
}
