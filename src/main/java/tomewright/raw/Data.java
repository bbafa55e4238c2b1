package tomewright.raw;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;

/**
 * A node as other tools read it: whatever is asked of it, it has an answer. What is absent or of another shape is empty,
 * and is located at the nearest node that is there.
 */
public record Data(Node node) {
    public static Data ofText(String text, Position position) {
        return new Data(new Node.Scalar(Excerpt.madeAt(position, text)));
    }

    public static Data ofList(List<Data> items, Position position) {
        return new Data(new Node.Sequence(items.stream().map(Data::node).toList(), position));
    }

    public static Data ofMembers(Map<String, Data> members, Position position) {
        return new Data(new Node.Mapping(
                members.entrySet().stream()
                        .map(member -> new Node.Member(
                                member.getKey(), member.getValue().position(), member.getValue().node))
                        .toList(),
                position));
    }

    public Position position() {
        return node.position();
    }

    /** Whether it is there and not null. An empty list or text is there. */
    public boolean exists() {
        return !(node instanceof Node.Nothing);
    }

    public boolean isText() {
        return node instanceof Node.Scalar;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isObject() {
        return node instanceof Node.Mapping;
    }

    /** The value under a key, in any letter case. */
    public Data get(String key) {
        Node.Member member = member(key);
        return new Data(member == null ? new Node.Nothing(position()) : member.value());
    }

    /** The value at the end of keys that are joined by dots. */
    public Data at(String path) {
        int dot = path.indexOf('.');
        return dot < 0 ? get(path) : get(path.substring(0, dot)).at(path.substring(dot + 1));
    }

    public boolean has(String key) {
        return get(key).exists();
    }

    /** Whether the key is written, even if its value is null. */
    public boolean mentions(String key) {
        return member(key) != null;
    }

    public Data or(Data other) {
        return exists() ? this : other;
    }

    /** A scalar's text on one line. */
    public String text() {
        return isText() ? node.flatten() : "";
    }

    public String text(String path) {
        return at(path).text();
    }

    /** A scalar's text as it was written. */
    public Excerpt excerpt() {
        return node instanceof Node.Scalar scalar ? scalar.excerpt() : Excerpt.madeAt(position(), "");
    }

    /** Whether a script would take it for true. */
    public boolean isOn() {
        return exists() && !(isText() && Set.of("", "false", "0").contains(text()));
    }

    public boolean isOn(String path) {
        return at(path).isOn();
    }

    public OptionalDouble number() {
        try {
            return OptionalDouble.of(new BigDecimal(text()).doubleValue()).stream()
                    .filter(Double::isFinite)
                    .findFirst();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    public int integer(int otherwise) {
        return (int) number().orElse(otherwise);
    }

    /** A list's items, null ones too. Anything else that is there is a list of one. */
    public List<Data> items() {
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(Data::new).toList();
        }
        return exists() ? List.of(this) : List.of();
    }

    /** The items that are not null. */
    public Stream<Data> stream() {
        return items().stream().filter(Data::exists);
    }

    /** The items that are text and not blank. */
    public List<String> texts() {
        return stream().map(Data::text).filter(text -> !text.isEmpty()).toList();
    }

    /** An object's members in their order, null ones too. The map is the caller's to change. */
    public Map<String, Data> members() {
        Map<String, Data> members = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.members().forEach(member -> members.put(member.key(), new Data(member.value())));
        }
        return members;
    }

    /** An object like this one, with a member added or replaced. */
    public Data with(String key, Data value) {
        Node.Member old = member(key);
        Map<String, Data> members = members();
        members.put(old == null ? key : old.key(), value);
        return ofMembers(members, position());
    }

    public Data with(String key, String text) {
        return with(key, ofText(text, position()));
    }

    public Data without(String... keys) {
        Map<String, Data> members = members();
        members.keySet().removeIf(own -> Arrays.stream(keys).anyMatch(own::equalsIgnoreCase));
        return ofMembers(members, position());
    }

    private Node.@Nullable Member member(String key) {
        if (node instanceof Node.Mapping mapping) {
            for (Node.Member member : mapping.members()) {
                if (member.key().equalsIgnoreCase(key)) {
                    return member;
                }
            }
        }
        return null;
    }
}
