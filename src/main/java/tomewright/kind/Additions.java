package tomewright.kind;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.raw.Node;

/** Lays one definition over another. Lists of words are added to, fields are merged, and anything else is replaced. */
final class Additions {
    private Additions() {}

    static Node.Mapping toKind(Node.Mapping first, Node.Mapping second) {
        return merged(first.members(), second, Additions::toKey);
    }

    /** A field that changes its type sheds the rules that the new type has no use for. */
    static Node.Member toField(Node.Member first, Node.Member second) {
        if (second.value().isEmpty()) {
            return first;
        }
        Node.Mapping added = FieldDefinitions.spelledOut(second.value());
        Optional<FieldType> type = added.text("type")
                .map(Names::identifier)
                .flatMap(id -> Arrays.stream(FieldType.values())
                        .filter(each -> each != FieldType.LIST && each.id().equals(id))
                        .findFirst());
        List<Node.Member> kept = FieldDefinitions.spelledOut(first.value()).members().stream()
                .filter(key -> type.isEmpty() || type.get().takes(key.id()))
                .toList();
        return new Node.Member(first.key(), second.position(), merged(kept, added, Additions::toKey));
    }

    private static Node.Member toKey(Node.Member first, Node.Member second) {
        Node old = first.value();
        Node added = second.value();
        Node merged =
                switch (first.id()) {
                    case "aliases", "indexes", "mixins", "values" ->
                        new Node.Sequence(
                                Stream.of(old, added)
                                        .flatMap(words -> ValueReader.items(words).stream())
                                        .toList(),
                                added.position());
                    case "fields" ->
                        merged(old.asMapping("fields").members(), added.asMapping("fields"), Additions::toField);
                    case "synonyms", "words" ->
                        merged(old.asMapping(first.key()).members(), added.asMapping(first.key()), (was, now) -> now);
                    default -> added;
                };
        return new Node.Member(second.key(), second.position(), merged);
    }

    private static Node.Mapping merged(List<Node.Member> first, Node.Mapping second, BinaryOperator<Node.Member> both) {
        Map<String, Node.Member> members = new LinkedHashMap<>();
        Stream.concat(first.stream(), second.members().stream())
                .forEach(member -> members.merge(member.id(), member, both));
        return new Node.Mapping(List.copyOf(members.values()), second.position());
    }
}
