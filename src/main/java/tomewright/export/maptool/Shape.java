package tomewright.export.maptool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Value;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** What MapTool expects of a value in a manifest. It refuses an add-on in which one has another type. */
sealed interface Shape {
    Shape TEXT = new Text();
    Shape FLAG = new Flag();

    /** The value with its keys in their usual spelling, and without what is unknown or is reported as wrong. */
    Optional<Node> fit(Node node, String name, Problems problems);

    record Text() implements Shape {
        @Override
        public Optional<Node> fit(Node node, String name, Problems problems) {
            return node instanceof Node.Scalar
                    ? Optional.of(node)
                    : misfit(node, name + " must be text", "Write it in double quotes.", problems);
        }
    }

    record Flag() implements Shape {
        @Override
        public Optional<Node> fit(Node node, String name, Problems problems) {
            return node instanceof Node.Scalar && Set.of("true", "false").contains(node.flatten())
                    ? Optional.of(new Node.Typed(new Value.Flag(node.flatten().equals("true")), node.position()))
                    : misfit(node, name + " must be true or false", "Write one of the two, without quotes.", problems);
        }
    }

    record Many(Shape item) implements Shape {
        @Override
        public Optional<Node> fit(Node node, String name, Problems problems) {
            if (!(node instanceof Node.Sequence list)) {
                return misfit(node, name + " must be a list", "Put it between [ and ].", problems);
            }
            List<Node> items = list.items().stream()
                    .flatMap(each -> item.fit(each, "each of " + name, problems).stream())
                    .toList();
            return Optional.of(new Node.Sequence(items, node.position()));
        }
    }

    record Keys(SortedMap<String, Shape> known) implements Shape {
        static Keys ofTexts(String... keys) {
            return new Keys(new TreeMap<>(Stream.of(keys).collect(Collectors.toMap(key -> key, key -> new Text()))));
        }

        Keys with(String key, Shape shape) {
            SortedMap<String, Shape> more = new TreeMap<>(known);
            more.put(key, shape);
            return new Keys(more);
        }

        @Override
        public Optional<Node> fit(Node node, String name, Problems problems) {
            if (!(node instanceof Node.Mapping mapping)) {
                return misfit(
                        node, name + " must be an object", "Write it as {\"" + known.firstKey() + "\": …}.", problems);
            }
            List<Node.Member> members = mapping.members().stream()
                    .filter(member -> !(member.value() instanceof Node.Nothing))
                    .flatMap(member -> fit(member, problems).stream())
                    .toList();
            return Optional.of(new Node.Mapping(members, node.position()));
        }

        /** MapTool takes {@code legacy_events} for {@code legacyEvents}. */
        private Optional<Node.Member> fit(Node.Member member, Problems problems) {
            for (Map.Entry<String, Shape> key : known.entrySet()) {
                if (key.getKey().equalsIgnoreCase(member.id().replace("_", ""))) {
                    return key.getValue()
                            .fit(member.value(), Problem.quote(member.key()), problems)
                            .map(value -> new Node.Member(key.getKey(), member.position(), value));
                }
            }
            problems.warning(
                    member.position(),
                    "MapTool does not know the key " + Problem.quote(member.key()),
                    Suggestions.remedy(member.key(), known.keySet()));
            return Optional.empty();
        }
    }

    /** A value that has been fitted, as maps, lists, strings and flags. */
    static Object plain(Node node) {
        if (node instanceof Node.Mapping) {
            return members(new Data(node));
        } else if (node instanceof Node.Sequence list) {
            return list.items().stream().map(Shape::plain).toList();
        }
        return node instanceof Node.Typed typed
                ? Value.Flag.isOn(typed.value())
                : new Data(node).excerpt().text();
    }

    /** The members of an object that has been fitted. The map is the caller's to change. */
    static Map<String, Object> members(Data object) {
        Map<String, Object> members = new LinkedHashMap<>();
        object.members().forEach((key, value) -> members.put(key, plain(value.node())));
        return members;
    }

    private static Optional<Node> misfit(Node node, String message, String remedy, Problems problems) {
        problems.error(node.position(), message, remedy);
        return Optional.empty();
    }
}
