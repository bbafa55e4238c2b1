package tomewright.read.foundry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.model.Names;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.read.format.Reading;

/** A document in today's form, with the items or pages inside it. */
final class Document {
    private static final Pattern PAGE_OF_BOOK = Pattern.compile(",? (?:pg?\\.?|page) ?\\d.*");

    private final Shape shape;
    private final Data data;
    private final Reading reading;
    private final @Nullable Document parent;
    private final List<Document> children;
    private final Map<String, Document> byIdOrName = new HashMap<>();

    Document(Shape shape, Data written, Reading reading, @Nullable Document parent) {
        this.shape = shape;
        this.data = Migration.upgrade(shape, written);
        this.reading = reading;
        this.parent = parent;
        this.children = shape == Shape.ACTOR
                ? adopt("items", Shape.ITEM)
                : shape == Shape.JOURNAL ? adopt("pages", Shape.PAGE) : List.of();
        children.forEach(child -> byIdOrName.putIfAbsent(child.id(), child));
        children.forEach(child -> byIdOrName.putIfAbsent(Names.key(child.name()), child));
    }

    private List<Document> adopt(String key, Shape childShape) {
        return data.get(key).stream()
                .filter(child -> !child.text("name").isEmpty())
                .sorted(Comparator.comparingInt(child -> child.get("sort").integer(0)))
                .map(child -> new Document(childShape, child, reading, this))
                .toList();
    }

    Shape shape() {
        return shape;
    }

    Data data() {
        return data;
    }

    Data system() {
        return data.get("system");
    }

    Reading reading() {
        return reading;
    }

    Position position() {
        return data.get("name").position();
    }

    String id() {
        return data.text("_id");
    }

    String name() {
        return data.text("name");
    }

    String type() {
        return data.text("type");
    }

    /** The actor or journal that holds it, or else itself. */
    Document root() {
        return parent == null ? this : parent;
    }

    boolean isEmbedded() {
        return parent != null;
    }

    /** In the order of their sheet. */
    List<Document> children() {
        return children;
    }

    Stream<Document> children(String type) {
        return children.stream().filter(child -> child.type().equals(type));
    }

    Optional<Document> child(String idOrName) {
        return Optional.ofNullable(byIdOrName.getOrDefault(idOrName, byIdOrName.get(Names.key(idOrName))));
    }

    boolean has(String property) {
        return system().get("properties").texts().contains(property);
    }

    /** An item's activity or effect, as a document that has the item's numbers and its own name and description. */
    Optional<Document> part(String id) {
        return Stream.concat(
                        system().get("activities").get(id).stream(),
                        data.get("effects").stream()
                                .filter(effect -> effect.text("_id").equals(id)))
                .filter(any -> shape == Shape.ITEM)
                .findFirst()
                .map(part -> {
                    Data html =
                            part.get("description").isText() ? part.get("description") : part.at("description.value");
                    Data named = part.isOn("name") ? data.with("name", part.get("name")) : data;
                    Data described = system().with(
                                    "description", system().get("description").with("value", html));
                    return new Document(shape, named.with("system", described), reading, parent);
                });
    }

    /** Whether it is worded as the 2024 rules are. Pages and tables do not say, but the names of their packs end in 24. */
    boolean isModern() {
        if (shape == Shape.PAGE || shape == Shape.TABLE) {
            return position().path().contains("24/");
        }
        return root().system()
                .at("source.rules")
                .or(system().at("source.rules"))
                .text()
                .equals("2024");
    }

    /** Its book, or nothing. */
    String source() {
        Data source = system().get("source");
        String book = source.isOn("book")
                ? source.text("book")
                : source.get("custom").or(source).text();
        return PAGE_OF_BOOK.matcher(book).replaceFirst("");
    }

    /** The kind of entry that it makes, if the project has that kind. */
    Optional<Kind> kind() {
        String subtype = system().text("type.value");
        String kind =
                switch (shape) {
                    case ACTOR -> Codes.ACTOR_KINDS.getOrDefault(type(), "");
                    case ITEM ->
                        type().equals("feat") && !Set.of("", "feat").contains(subtype)
                                ? "optional_feature"
                                : Codes.ITEM_KINDS.getOrDefault(type(), "");
                    case PAGE ->
                        !type().equals("rule") ? "" : system().text("type").equals("condition") ? "condition" : "rule";
                    case TABLE -> "table";
                    case JOURNAL, FOLDER, OTHER -> "";
                };
        return reading.kinds().singular(kind);
    }

    /** The HTML that describes it. */
    Data description() {
        return switch (shape) {
            case ACTOR -> system().at("details.biography.value");
            case PAGE -> system().at("description.value").or(data.at("text.content"));
            case TABLE -> data.get("description");
            default -> system().at("description.value");
        };
    }

    void warn(String message, String remedy) {
        reading.problems().warning(position(), message, remedy);
    }
}
