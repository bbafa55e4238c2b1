package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tomewright.model.Rewriter;
import tomewright.model.Value;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** Reads and rebuilds data. What an edit leaves alone stays the same node, with its place in its file. */
final class Trees {
    /** Their values say what an entry is, and are not its words. */
    private static final Set<String> STRUCTURE = Set.of("type", "style", "colStyles", "href");

    private Trees() {}

    static Data nothing(Data near) {
        return new Data(new Node.Nothing(near.position()));
    }

    static Data emptyObject(Data near) {
        return Data.ofMembers(Map.of(), near.position());
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean identical(Data one, Data other) {
        return one.node() == other.node();
    }

    /** A value that is equal for all data that say the same, wherever they were written. */
    static Object content(Data data) {
        if (data.isList()) {
            return data.items().stream().map(Trees::content).toList();
        }
        if (data.isObject()) {
            return data.members().entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, member -> content(member.getValue())));
        }
        return data.node() instanceof Node.Typed typed
                ? typed.value()
                : data.excerpt().text();
    }

    /** About the number of characters that it would take to write. */
    static long weight(Data data) {
        return weight(data.node());
    }

    private static long weight(Node node) {
        if (node instanceof Node.Sequence list) {
            return 2 + list.items().stream().mapToLong(Trees::weight).sum();
        }
        if (node instanceof Node.Mapping object) {
            return 2
                    + object.members().stream()
                            .mapToLong(member -> member.key().length() + weight(member.value()))
                            .sum();
        }
        return 2L
                + (node instanceof Node.Scalar scalar
                        ? scalar.excerpt().length()
                        : node.flatten().length());
    }

    /** The members of both objects, with the upper one's where both have a key. */
    static Data over(Data upper, Data lower) {
        Map<String, Data> members = lower.members();
        members.putAll(upper.members());
        return Data.ofMembers(members, upper.position());
    }

    /** The keys that dots join. */
    static List<String> path(String dotted, Position position) {
        List<String> keys = dotted.isEmpty() ? List.of() : List.of(dotted.split("\\.", -1));
        Limits.checkNesting(keys.size(), position);
        return keys;
    }

    /** The value at the end of a path, where the key of a list's item is its index. */
    static Data at(Data data, List<String> path) {
        Data found = data;
        for (String key : path) {
            int index = index(found, key);
            found = index < 0 ? found.get(key) : found.items().get(index);
        }
        return found;
    }

    /** The data with a value at the end of a path, and objects on the way where there were none. */
    static Data put(Data data, List<String> path, Data value) {
        if (path.isEmpty()) {
            return value;
        }
        Data inner = put(at(data, path.subList(0, 1)), path.subList(1, path.size()), value);
        int index = index(data, path.get(0));
        if (index < 0) {
            return data.with(path.get(0), inner);
        }
        List<Data> items = new ArrayList<>(data.items());
        items.set(index, inner);
        return Data.ofList(items, data.position());
    }

    private static int index(Data list, String key) {
        int index = list.isList() && key.matches("\\d{1,9}") ? Integer.parseInt(key) : -1;
        return index >= 0 && index < list.items().size() ? index : -1;
    }

    static Data mapItems(Data list, UnaryOperator<Data> change) {
        List<Data> before = list.items();
        List<Data> after = before.stream().map(change).toList();
        return allIdentical(before, after) ? list : Data.ofList(after, list.position());
    }

    static Data mapMembers(Data object, BiFunction<String, Data, Data> change) {
        Map<String, Data> members = object.members();
        List<Data> before = List.copyOf(members.values());
        members.replaceAll(change);
        return allIdentical(before, List.copyOf(members.values()))
                ? object
                : Data.ofMembers(members, object.position());
    }

    private static boolean allIdentical(List<Data> before, List<Data> after) {
        return IntStream.range(0, before.size()).allMatch(i -> identical(before.get(i), after.get(i)));
    }

    /** Edits the words at any depth: text in one way, and prose from another format in another. */
    static Data edit(Data data, UnaryOperator<String> text, Rewriter prose) {
        if (data.node() instanceof Node.Typed typed) {
            Value edited = typed.value().rewrite(prose);
            return edited.equals(typed.value()) ? data : new Data(new Node.Typed(edited, typed.position()));
        }
        if (data.isText()) {
            return reworded(data, text.apply(data.excerpt().text()));
        }
        return data.isList()
                ? mapItems(data, item -> edit(item, text, prose))
                : mapMembers(data, (key, member) -> STRUCTURE.contains(key) ? member : edit(member, text, prose));
    }

    /** Replaces each variable, whose name is the pattern's first group, in the text at any depth. */
    static Data substitute(Data data, Pattern variable, Budget budget, BiFunction<String, Position, String> values) {
        if (data.isText()) {
            return reworded(data, variable.matcher(data.excerpt().text()).replaceAll(found -> {
                String value = values.apply(found.group(1), data.excerpt().at(found.start()));
                budget.add(value.length(), data.position());
                return Matcher.quoteReplacement(value);
            }));
        }
        return data.isList()
                ? mapItems(data, item -> substitute(item, variable, budget, values))
                : mapMembers(data, (key, member) -> substitute(member, variable, budget, values));
    }

    private static Data reworded(Data old, String text) {
        return text.equals(old.excerpt().text()) ? old : Data.ofText(text, old.position());
    }
}
