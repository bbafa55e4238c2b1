package tomewright.export.foundry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.export.Sheet;
import tomewright.kind.book.Numerals;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.RunIns;
import tomewright.model.Source;
import tomewright.model.Value;

/** One entry on its way to a document. What no field of Foundry's takes is written into the description. */
final class Conversion {
    private final Entry entry;
    private final Sheet sheet;
    private final Texts texts;
    private final Set<String> held = new HashSet<>();

    Conversion(Entry entry, Sheet sheet, Texts texts) {
        this.entry = entry;
        this.sheet = sheet;
        this.texts = texts;
    }

    Entry entry() {
        return entry;
    }

    Sheet sheet() {
        return sheet;
    }

    Texts texts() {
        return texts;
    }

    /** A field's meaning, if it has one of this type. Wording that says more than that is still written out. */
    <T extends Value> Optional<T> take(String field, Class<T> type) {
        Value value = entry.fields().get(field);
        if (type.isInstance(value)) {
            held.add(field);
        }
        return Optional.ofNullable(value)
                .map(Value::meaning)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Foundry's code for a choice. One that it has no code for is written out. */
    String code(String field, Map<String, String> codes) {
        String code =
                entry.fields().get(field) instanceof Value.Choice choice ? codes.getOrDefault(choice.id(), "") : "";
        if (!code.isEmpty()) {
            held.add(field);
        }
        return code;
    }

    /** The words of a text or a choice, or of each item of a list of them. */
    List<String> words(String field) {
        Value value = entry.fields().get(field);
        held.add(field);
        return (value instanceof Value.Items list ? list.items().stream() : Stream.ofNullable(value))
                .map(item -> item instanceof Value.Choice choice
                        ? choice.spelling()
                        : item instanceof Value.Text text ? text.text() : "")
                .filter(word -> !word.isEmpty())
                .toList();
    }

    boolean flag(String field) {
        return take(field, Value.Flag.class)
                .map(Value.Flag::value)
                .orElse(entry.fields().containsKey(field));
    }

    /** Has a field written out after all. */
    void release(String field) {
        held.remove(field);
    }

    /** The document with its name, picture and source. */
    Document document(String type) {
        String page = take("page", Value.Numeric.class)
                .map(number -> Numerals.plain(number.value()))
                .orElse("");
        Source source = entry.source();
        return new Document()
                .with("_id", Uuids.id(entry.url()))
                .with("name", entry.name())
                .with("type", type)
                .with("img", image())
                .with("system.source.book", source == null ? "" : source.name())
                .with("system.source.license", source == null ? "" : source.license())
                .with("system.source.page", page)
                .with("system.source.rules", "2014");
    }

    private String image() {
        return entry.fields().get("image") instanceof Value.Picture picture
                ? texts.picture(picture.image().source())
                        .filter(Conversion::isImage)
                        .orElse("")
                : "";
    }

    /** The text, and then the sections and facts that have not been taken. */
    String description() {
        List<Block> blocks = new ArrayList<>(entry.text());
        if (entry.fields().keySet().stream().anyMatch(this::isOnlyInSubtitle)) {
            blocks.add(0, Block.Paragraph.of(sheet.subtitle()));
        }
        sheet.sections().stream()
                .filter(section -> !held.contains(section.field()))
                .forEach(section -> blocks.addAll(RunIns.titled(
                        Inline.text(section.label().isEmpty() ? "" : section.label() + "."), section.text())));
        sheet.facts().stream()
                .filter(fact -> !held.contains(fact.field()))
                .forEach(fact -> blocks.addAll(
                        RunIns.titled(Inline.text(fact.label()), List.of(new Block.Paragraph(fact.value())))));
        return texts.html(blocks);
    }

    private boolean isOnlyInSubtitle(String field) {
        return entry.fields().get(field) instanceof Value.Choice
                && !held.contains(field)
                && sheet.facts().stream().noneMatch(fact -> fact.field().equals(field));
    }

    /** Foundry refuses a document whose picture has another ending. */
    private static boolean isImage(String path) {
        return path.matches("(?i).*\\.(?:apng|avif|bmp|gif|jpe?g|png|svg|tiff|webp)(?:\\?.*)?");
    }
}
