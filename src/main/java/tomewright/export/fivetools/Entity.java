package tomewright.export.fivetools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.export.Sheet;
import tomewright.fivetools.Codes;
import tomewright.kind.Kind;
import tomewright.language.ValueLines;
import tomewright.language.Wording;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.RunIns;
import tomewright.model.Value;

/** An entry on its way to an entity. A converter takes the fields that have a place, and the rest become prose. */
final class Entity {
    private final Entry entry;
    private final Brew brew;
    private final Kind kind;
    private final Wording wording;
    private final Entries prose;
    private final Json json = new Json();
    private final Map<String, Value> left;

    Entity(Entry entry, Brew brew) {
        this.entry = entry;
        this.brew = brew;
        this.kind = brew.volume().compendium().kind(entry);
        this.wording = brew.sheets().wording().of(kind);
        this.prose = new Entries(brew, entry.name());
        this.left = new LinkedHashMap<>(entry.fields());
        left.values().removeIf(Value.Flag::isOff);
    }

    Json convert() {
        json.require("name", brew.catalogue().name(entry))
                .put("source", brew.sources().declare(entry.source()));
        take("page", "page", Value.class, page -> page(PlainText.ofLine(line("page", page))));
        Shape.of(entry, brew.volume()).convert(this);
        left.forEach((field, value) ->
                lose("these fields have no place, and are left out", wording.label(kind.field(field))));
        return json;
    }

    private static @Nullable Object page(String page) {
        return page.matches("\\d{1,9}") ? Integer.valueOf(page) : page.matches("\\d+") ? null : Escapes.text(page);
    }

    Entry entry() {
        return entry;
    }

    Brew brew() {
        return brew;
    }

    Entries prose() {
        return prose;
    }

    Json json() {
        return json;
    }

    /** A field's value if it is of a type, or if that much of its wording was understood. */
    <T> Optional<T> peek(String field, Class<T> type) {
        Value value = entry.fields().get(field);
        return Optional.ofNullable(value == null || type.isInstance(value) ? value : value.meaning())
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** What a function makes of a field. The field is done with, unless that is null or its wording says more. */
    <T, R> Optional<R> take(String field, Class<T> type, Function<T, @Nullable R> form) {
        Optional<R> made =
                peek(field, type).filter(any -> left.containsKey(field)).map(form);
        if (made.isPresent() && type.isInstance(left.get(field))) {
            left.remove(field);
        }
        return made;
    }

    <T> Entity take(String key, String field, Class<T> type, Function<T, @Nullable Object> form) {
        take(field, type, form).ifPresent(made -> json.put(key, made));
        return this;
    }

    /** Marks fields whose values the entity holds in some other way. */
    Entity done(String... fields) {
        Stream.of(fields).forEach(left::remove);
        return this;
    }

    Entity require(String key, Object otherwise) {
        json.require(key, otherwise);
        return this;
    }

    Entity flag(String key, String field) {
        return take(key, field, Value.Flag.class, Value.Flag::value);
    }

    Entity words(String key, String field) {
        return take(key, field, Value.class, value -> wordsOf(field, value));
    }

    /** A value in the reader's words, escaped. */
    String wordsOf(String field, Value value) {
        return Escapes.text(wording.text(kind.field(field).single(), value));
    }

    /** A list, if the function gives something for each of its items. */
    Entity each(String key, String field, Function<Value, @Nullable Object> form) {
        return take(key, field, Value.class, value -> {
            List<?> made = items(value).stream().map(form).distinct().toList();
            return made.stream().allMatch(Objects::nonNull) ? made : null;
        });
    }

    Entity list(String key, String field) {
        return each(key, field, item -> wordsOf(field, item));
    }

    /** A choice, if it has a standard code. */
    Entity coded(String key, String field, Codes codes) {
        return take(
                key,
                field,
                Value.Choice.class,
                choice -> codes.code(choice.id()).orElse(null));
    }

    /** A choice, if the schema allows it. */
    Entity among(String key, String field, Set<String> allowed) {
        return take(key, field, Value.Choice.class, choice -> allowed.contains(choice.id()) ? choice.id() : null);
    }

    /** A field of paragraphs or named blocks, as entries. */
    Entity section(String key, String field) {
        return take(key, field, Value.class, value -> entriesOf(field, value));
    }

    List<Object> entriesOf(String field, Value value) {
        if (value instanceof Value.Blocks blocks) {
            return blocks.blocks().stream()
                    .flatMap(block -> prose.named(block.name(), block.text()).stream())
                    .toList();
        }
        return prose.of(
                value instanceof Value.Prose text ? text.blocks() : List.of(new Block.Paragraph(line(field, value))));
    }

    Entity aliases() {
        return list("alias", "aliases");
    }

    /** The lore and the picture. */
    Entity fluff() {
        return fluff(List.of());
    }

    Entity fluff(List<Object> opening) {
        List<Object> story = new ArrayList<>(opening);
        take("lore", Value.class, lore -> entriesOf("lore", lore)).ifPresent(story::addAll);
        Optional<Json> image = take(
                "image",
                Value.Picture.class,
                picture -> prose.image(picture.image()).orElse(null));
        json.put("fluff", Json.of("entries", story).put("images", image.stream().toList()));
        return this;
    }

    /** The text, amid all the fields that are left. */
    void text() {
        json.require("entries", body());
    }

    List<Object> body() {
        return Stream.of(facts(), prose.of(entry.text()), sections())
                .flatMap(List::stream)
                .toList();
    }

    /** The short fields that are left, each a paragraph. */
    List<Object> facts() {
        List<Block> facts = new ArrayList<>();
        for (String field : List.copyOf(left.keySet())) {
            Value value = requireNonNull(left.get(field));
            if (value instanceof Value.Picture picture) {
                facts.add(new Block.Figure(List.of(picture.image()), List.of()));
                done(field);
            } else if (!kind.field(field).type().isLong() || value instanceof Value.Worded) {
                facts.addAll(RunIns.titled(
                        Inline.text(wording.blockTitle(asText(field))),
                        List.of(new Block.Paragraph(line(field, value)))));
            }
        }
        return prose.of(facts);
    }

    /** The long fields that are left, each under its label. */
    List<Object> sections() {
        List<Object> sections = new ArrayList<>();
        for (Sheet.Section section : left.isEmpty()
                ? List.<Sheet.Section>of()
                : brew.sheets().of(entry).sections()) {
            if (left.containsKey(section.field())) {
                asText(section.field());
                sections.addAll(prose.named(section.label(), section.text()));
            }
        }
        new LinkedHashMap<>(left)
                .forEach((field, value) -> sections.add(Json.typed("entries")
                        .put("name", Escapes.text(asText(field)))
                        .require("entries", entriesOf(field, value))));
        return sections;
    }

    /** The whole entry as a sheet, which leaves only the fields that a sheet does not show. */
    List<Object> sheet() {
        lose("kinds that have no form of their own are variant rules", wording.plural(kind));
        left.keySet().retainAll(Set.of("aliases", "tags"));
        return prose.of(brew.sheets().prose(entry));
    }

    static List<Value> items(Value value) {
        return value instanceof Value.Items list ? list.items() : List.of(value);
    }

    /** The id of a choice, and nothing for any other value. */
    static String id(@Nullable Value value) {
        return value instanceof Value.Choice choice ? choice.id() : "";
    }

    private String asText(String field) {
        done(field);
        String label = wording.label(kind.field(field));
        lose("values that no field can hold are written in the text", wording.singular(kind) + ": " + label);
        return label;
    }

    private List<Inline> line(String field, Value value) {
        return new ValueLines(wording, brew.volume().project().settings().dice(), (any, index) -> Optional.empty())
                .of(kind.field(field), value);
    }

    private void lose(String what, String where) {
        brew.volume().losses().add(what, where);
    }
}
