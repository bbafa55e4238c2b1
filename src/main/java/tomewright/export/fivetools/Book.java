package tomewright.export.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tomewright.export.Volume;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.PlainText;

/** The pages as the chapters of one book. The last is the credits, since a source has no key for its licence. */
final class Book {
    private final Brew brew;
    private final List<Json> contents = new ArrayList<>();
    private final List<Json> chapters = new ArrayList<>();

    Book(Brew brew) {
        this.brew = brew;
    }

    void write() {
        Volume volume = brew.volume();
        volume.pages().forEach(page -> chapter(page.title(), page.body()));
        chapter(volume.credits().title(), volume.credits().prose());
        // A source that is exported alone has the book to itself, so that several such files can be loaded together.
        boolean oneSource = volume.pages().isEmpty()
                && volume.entries().stream().map(Entry::source).distinct().count() == 1;
        String id = brew.sources().declare(oneSource ? volume.entries().get(0).source() : null);
        brew.add(
                "book",
                new Json()
                        .require("name", Escapes.text(volume.title()))
                        .put("id", id)
                        .put("source", id)
                        .put("group", "homebrew")
                        .put("published", "1970-01-01")
                        .put("contents", contents));
        brew.add("bookData", Json.of("id", id).put("source", id).put("data", chapters));
    }

    private void chapter(String title, List<Block> body) {
        String name = Escapes.text(title);
        List<String> headers = body.stream()
                .flatMap(block -> block instanceof Block.Heading heading && heading.level() == 1
                        ? Stream.of(Escapes.text(PlainText.ofLine(heading.content())))
                        : Stream.empty())
                .toList();
        contents.add(new Json().require("name", name).put("headers", headers));
        chapters.add(Json.typed("section").put("name", name).require("entries", new Entries(brew, title).of(body)));
    }
}
