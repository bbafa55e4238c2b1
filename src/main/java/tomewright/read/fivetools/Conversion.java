package tomewright.read.fivetools;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Library;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.fivetools.prose.Scope;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** One entity on its way to an entry's fields. A member that is null empties the field that a copy would inherit. */
final class Conversion {
    private final Data data;
    private final Scope scope;
    private final Prose prose;
    private final EntryFields fields;

    Conversion(Entity entity, Scope scope) {
        this.data = entity.property().equals("magicvariant") ? MagicVariants.generic(entity.data()) : entity.data();
        this.scope = scope;
        this.prose = new Prose(scope);
        this.fields = new EntryFields(data.position());
    }

    Data data() {
        return data;
    }

    Library library() {
        return scope.library();
    }

    Words words() {
        return scope.words();
    }

    Prose prose() {
        return prose;
    }

    EntryFields fields() {
        return fields;
    }

    /** A name may be nothing but tags that show no words. */
    boolean isNamed() {
        return data.get("name").isText() && !prose.plain(data.get("name")).isBlank();
    }

    /** What every entity has. An original that 5etools data lacks is left to linking, which knows every format. */
    void identify() {
        line("name", "name").list("aliases", "alias");
        fields.put("source", library().meta().sourceId(data.text("source")));
        if (data.isOn("page")) {
            line("page", "page");
        }
        Data copy = data.get("_copy");
        if (copy.isOn("name")) {
            fields.put("copy", Data.ofText(copy.text("name") + "|" + copy.text("source"), copy.position()));
        }
    }

    /** Fills a field from a member, if that is there. */
    Conversion from(String field, String key, Consumer<Data> filler) {
        if (data.at(key).exists()) {
            filler.accept(data.at(key));
        } else if (data.mentions(key) && data.has("_copy")) {
            fields.remove(field);
        }
        return this;
    }

    /** If a member is written, even as an empty list, a copy does not inherit the field. */
    Conversion replaces(String field, String key) {
        return from(field, key, given -> fields.remove(field));
    }

    /** A field in a book's words, from which tags are dropped. */
    Conversion line(String field, String key, Function<Data, String> wording) {
        return from(field, key, value -> fields.put(field, plain(wording.apply(value), value)));
    }

    Conversion line(String field, String key) {
        return from(
                field,
                key,
                value -> fields.put(
                        field,
                        Data.ofText(
                                value.stream().map(prose::plain).collect(Collectors.joining(", ")), value.position())));
    }

    /** Fields that are called as their members are, but with underscores for capitals. */
    Conversion lines(String... keys) {
        Arrays.stream(keys).forEach(key -> line(fieldOf(key), key));
        return this;
    }

    Conversion list(String field, String key, Function<Data, Stream<String>> items) {
        return from(
                field,
                key,
                value -> fields.put(
                        field,
                        Data.ofList(
                                items.apply(value)
                                        .map(item -> plain(item, value))
                                        .toList(),
                                value.position())));
    }

    Conversion list(String field, String key) {
        return list(field, key, value -> value.stream().map(one -> one.isText() ? one.text() : prose.plain(one)));
    }

    /** A choice from a code. It is no fault if the kind does not know it, since files define codes of their own. */
    Conversion coded(String field, String key, Codes codes) {
        return from(
                field,
                key,
                code -> code.texts().stream()
                        .filter(text -> !text.isEmpty())
                        .limit(1)
                        .forEach(text -> fields.put(field, choice(meaning(codes, text)))));
    }

    Conversion codedList(String field, String key, Codes codes) {
        return from(
                field,
                key,
                all -> fields.put(
                        field,
                        new Value.Items(all.texts().stream()
                                .map(code -> choice(meaning(codes, code)))
                                .toList())));
    }

    Optional<Data> definition(String table, String code) {
        return library().meta().definition(table, code, scope.reading());
    }

    String meaning(Codes codes, String code) {
        String words = library().meta().meaning(codes, code, scope.reading());
        return words.contains("{@") ? plain(words) : words;
    }

    /** References to entities, each written {@code name|source}. */
    Conversion references(String field, String key, String property, Function<Data, Stream<Data>> uids) {
        return from(field, key, value -> {
            List<Value> all = uids.apply(value)
                    .map(Uid::of)
                    .flatMap(uid -> reference(property, uid.get(0), uid.get(1), uid.position()).stream())
                    .toList();
            if (!all.isEmpty()) {
                fields.put(field, new Value.Items(all));
            }
        });
    }

    Conversion reference(String field, String property, String nameKey, String sourceKey) {
        return from(
                field,
                nameKey,
                name -> reference(property, name.text(), data.text(sourceKey), name.position())
                        .ifPresent(value -> fields.put(field, value)));
    }

    private Optional<Value> reference(String property, String written, String source, Position position) {
        // After a spell's name or source may come the level that it is cast at, as in "fog#3".
        UnaryOperator<String> bare = slot -> property.equals("spell") ? slot.replaceFirst("(?<!&)#.*", "") : slot;
        return Optional.of(bare.apply(written))
                .filter(name -> !name.isBlank())
                .map(name -> new Value.Reference(
                        plain(name),
                        prose.target(Property.of(property).orElseThrow(), name, bare.apply(source), position)));
    }

    Conversion section(String field, String key) {
        return from(field, key, entries -> fields.prose(field, prose.blocks(entries, Depth.RUN_IN)));
    }

    Conversion sections(String... keys) {
        Arrays.stream(keys).forEach(key -> section(fieldOf(key), key));
        return this;
    }

    Conversion text() {
        return section(Kind.TEXT, "entries");
    }

    /** A text that is long enough to have headings. */
    Conversion article() {
        return from(Kind.TEXT, "entries", entries -> fields.prose(Kind.TEXT, prose.blocks(entries, Depth.SECTION)));
    }

    Conversion blocks(String field, String key) {
        return from(field, key, entries -> blocks(field, named(entries)));
    }

    void blocks(String field, List<EntryFields> blocks) {
        fields.putAll(field, blocks);
    }

    /** A block for each entry, which has the entry's name if that is a plain named one. */
    List<EntryFields> named(Data entries) {
        return entries.stream()
                .map(entry -> entry.isOn("name")
                                && Set.of("", "entries", "item", "section").contains(entry.text("type"))
                        ? block(prose.plain(entry.get("name")), prose.body(entry, Depth.BOXED))
                        : block("", prose.blocks(entry, Depth.BOXED)))
                .toList();
    }

    EntryFields block(String name, List<Block> text) {
        return fields.part().put("name", name).prose(Kind.TEXT, text);
    }

    /** Adds to the text a passage that begins with a name. */
    void paragraph(String name, List<Block> text) {
        fields.append(Kind.TEXT, Prose.runIn(Inline.text(name), true, text));
    }

    /** A paragraph of words with tags in them. */
    List<Block> said(String words) {
        return prose.said(words, data);
    }

    /** Words without their tags, for a field that holds no markup. */
    String plain(String words) {
        return plain(words, data).text();
    }

    static Value choice(String words) {
        return new Value.Choice(words.toLowerCase(Locale.ROOT), words);
    }

    private Data plain(String words, Data from) {
        return Data.ofText(prose.plain(Data.ofText(words, from.position())), from.position());
    }

    private static String fieldOf(String key) {
        return key.replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
