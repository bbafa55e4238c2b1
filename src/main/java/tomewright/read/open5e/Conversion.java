package tomewright.read.open5e;

import java.util.List;
import java.util.Locale;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;

/** One row on its way to an entry's fields, which begin with its name and source. */
final class Conversion {
    private final Row row;
    private final Library library;
    private final EntryFields fields;

    Conversion(Row row, Library library) {
        this.row = row;
        this.library = library;
        this.fields =
                new EntryFields(row.position()).put("name", rows().name(row)).put("source", row.document());
        library.alias(row).ifPresent(alias -> fields.put("slug", alias).put("aliases", List.of(alias)));
    }

    Row row() {
        return row;
    }

    Library library() {
        return library;
    }

    Rows rows() {
        return library.rows();
    }

    EntryFields fields() {
        return fields;
    }

    Phrases phrases() {
        return new Phrases(row.reading().strings());
    }

    /** The prose in a field of this row, or of one of its parts. */
    List<Block> prose(Row from, String field) {
        if (!from.says(field)) {
            return List.of();
        }
        List<Block> written =
                row.reading().dataMarkup().blocks(Mending.of(from.get(field).excerpt()));
        return new Links(library, row, rows().crossReferences(from)).blocks(new Captions().blocks(written));
    }

    List<Block> prose(Row from) {
        return prose(from, "desc");
    }

    /** Adds the row's own description to the text. */
    void describe() {
        append(prose(row));
    }

    void append(List<Block> blocks) {
        fields.append(Kind.TEXT, blocks);
    }

    EntryFields block(String name, List<Block> text) {
        return fields.part().put("name", name).prose(Kind.TEXT, text);
    }

    /** A named block for each part. */
    List<EntryFields> blocks(List<Row> parts) {
        return parts.stream().map(part -> block(part.text("name"), prose(part))).toList();
    }

    /** A choice that the kind need not know, since books have sizes and schools of their own. */
    void choice(String field, String words) {
        if (!words.isEmpty()) {
            String id = words.toLowerCase(Locale.ROOT);
            fields.put(field, new Value.Choice(id, id));
        }
    }

    /** The name of the row that a field points at. */
    String nameAt(String field, Model model) {
        return rows().name(model, row.text(field));
    }

    /** A reference to a row of the same model. If the project lacks it, linking may find the name in another format. */
    void reference(String field, Data key) {
        Model model = row.model();
        String name = rows().name(model, key.text());
        if (!name.isEmpty()) {
            String book = Keys.book(key.text());
            Target.Named target = library.target(model, key.text(), row)
                    .orElseGet(
                            () -> new Target.Named(model.kind(), name, book.isEmpty() ? null : book, key.position()));
            fields.put(field, new Value.Reference(name, target));
        }
    }

    /** The name of a row, as a link if the project has it. */
    List<Inline> link(Model model, String key) {
        List<Inline> name = Inline.text(rows().name(model, key));
        return library.target(model, key, row)
                .<List<Inline>>map(target -> List.of(new Inline.Link(target, name)))
                .orElse(name);
    }

    static List<Block> bullets(List<List<Block>> items) {
        return items.isEmpty() ? List.of() : List.of(new Block.ItemList(Block.Marker.BULLET, 1, items));
    }
}
