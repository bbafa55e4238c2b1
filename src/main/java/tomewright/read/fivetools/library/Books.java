package tomewright.read.fivetools.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** The books and adventures of the files, each with the addresses of its pages. */
public final class Books {
    public record Chapter(String title, String address, Data content) {}

    /** What {@code book} or {@code adventure} says of one, or else its data. */
    public record Book(Entity about, String id, String title, String address, List<Chapter> chapters) {}

    private final List<Book> all = new ArrayList<>();
    private final Map<String, Book> byId = new HashMap<>();
    private final Map<String, Integer> wishes = new HashMap<>();

    public Books(Index index) {
        for (String property : List.of("book", "adventure")) {
            Set<Entity> placed = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Entity about : index.all(property)) {
                Optional<Entity> text = index.best(
                        index.named(property + "Data", id(about)).filter(data -> !placed.contains(data)),
                        about.source());
                text.ifPresent(placed::add);
                add(property, about, text.orElse(about).data().get("data"));
            }
            index.all(property + "Data").stream()
                    .filter(text -> !placed.contains(text))
                    .forEach(text -> add(property, text, text.data().get("data")));
        }
    }

    private void add(String property, Entity about, Data text) {
        String title = about.name().isEmpty() ? id(about) : about.name();
        String address = address(property + "s/", title);
        var words = Meta.words(about.reading());
        List<Data> contents = about.data().get("contents").items();
        List<Chapter> chapters = new ArrayList<>();
        for (Data content : text.stream().toList()) {
            Data listed = chapters.size() < contents.size() ? contents.get(chapters.size()) : content;
            String name = content.get("name").or(listed.get("name")).text();
            name = name.isEmpty() ? words.say("ordinal.chapter", chapters.size() + 1) : name;
            chapters.add(new Chapter(numbered(name, listed, words), address(address, name), content));
        }
        var book = new Book(about, id(about), title, address, List.copyOf(chapters));
        all.add(book);
        byId.putIfAbsent(Names.key(book.id()), book);
    }

    /** "Chapter 2: The Mire", unless the name has more than the table of contents calls it, and so its number already. */
    private static String numbered(String name, Data listed, Words words) {
        String type = "ordinal." + listed.text("ordinal.type");
        return words.find(type).isPresent() && name.equals(listed.text("name"))
                ? words.say(
                        "titled",
                        words.say(type, listed.text("ordinal.identifier")).strip(),
                        name)
                : name;
    }

    private String address(String folder, String name) {
        String wish = folder + Names.slug(name);
        int count = wishes.merge(wish, 1, Integer::sum);
        return wish + (count == 1 ? "" : "-" + count) + "/";
    }

    private static String id(Entity book) {
        return book.data().get("id").or(book.data().get("source")).text();
    }

    public List<Book> all() {
        return all;
    }

    public Optional<Book> find(String id) {
        return Optional.ofNullable(byId.get(Names.key(id)));
    }
}
