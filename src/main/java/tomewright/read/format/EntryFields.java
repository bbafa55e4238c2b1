package tomewright.read.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** An entry's fields as a tool's reader finds them, in a book's words or ready-made. What is empty is left out. */
public final class EntryFields {
    private final Position position;
    private final Map<String, Data> fields = new LinkedHashMap<>();

    public EntryFields(Position position) {
        this.position = position;
    }

    public EntryFields put(String field, Data value) {
        if (!value.node().isEmpty()) {
            fields.put(field, value);
        }
        return this;
    }

    public EntryFields put(String field, String words) {
        return put(field, Data.ofText(words, position));
    }

    public EntryFields put(String field, List<String> items) {
        return put(
                field,
                Data.ofList(
                        items.stream().map(item -> Data.ofText(item, position)).toList(), position));
    }

    public EntryFields put(String field, Value value) {
        return put(field, new Data(new Node.Typed(value, position)));
    }

    /** A structure, such as a spell's damage. */
    public EntryFields put(String field, EntryFields parts) {
        return put(field, parts.data());
    }

    public EntryFields putAll(String field, List<EntryFields> items) {
        return put(field, Data.ofList(items.stream().map(EntryFields::data).toList(), position));
    }

    public EntryFields prose(String field, List<Block> blocks) {
        return blocks.isEmpty() ? this : put(field, new Value.Prose(blocks));
    }

    /** Adds to the prose that a field has already. */
    public EntryFields append(String field, List<Block> blocks) {
        List<Block> before = fields.containsKey(field)
                        && fields.get(field).node() instanceof Node.Typed typed
                        && typed.value() instanceof Value.Prose prose
                ? prose.blocks()
                : List.of();
        return prose(field, Stream.concat(before.stream(), blocks.stream()).toList());
    }

    public EntryFields flag(String field, boolean on) {
        return on ? put(field, new Value.Flag(true)) : this;
    }

    /** Empties a field that the entry would otherwise copy from its original. */
    public EntryFields remove(String field) {
        fields.putIfAbsent(field, new Data(new Node.Nothing(position)));
        return this;
    }

    /** Another set of fields at the same place, for a structure or a block. */
    public EntryFields part() {
        return new EntryFields(position);
    }

    public Data data() {
        return Data.ofMembers(fields, position);
    }

    Node.Mapping mapping() {
        return (Node.Mapping) data().node();
    }
}
