package tomewright.raw;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tomewright.model.Names;
import tomewright.model.PlainText;
import tomewright.model.Value;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;

/** A value as it was written. Every scalar is text: the type of its field, not YAML, decides what it means. */
public sealed interface Node {
    Position position();

    /** Whether it holds nothing: null, blank text, or an empty list or mapping. */
    boolean isEmpty();

    /** The value on one line, for showing what has no structure of ours. */
    String flatten();

    record Nothing(Position position) implements Node {
        @Override
        public boolean isEmpty() {
            return true;
        }

        @Override
        public String flatten() {
            return "";
        }
    }

    record Scalar(Excerpt excerpt) implements Node {
        @Override
        public Position position() {
            return excerpt.start();
        }

        @Override
        public boolean isEmpty() {
            return excerpt.isBlank();
        }

        /** The text, with each run of any kind of space as one plain space. */
        @Override
        public String flatten() {
            String text = excerpt.text();
            var line = new StringBuilder(text.length());
            boolean gap = false;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c <= ' ' || (c >= 0xa0 && Character.isSpaceChar(c))) {
                    gap = !line.isEmpty();
                } else {
                    line.append(gap ? " " : "").append(c);
                    gap = false;
                }
            }
            return line.toString();
        }
    }

    /** A value that a reader has made already, from another tool's form of it. */
    record Typed(Value value, Position position) implements Node {
        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public String flatten() {
            return value instanceof Value.Prose prose
                    ? PlainText.of(prose.blocks()).replace('\n', ' ')
                    : "";
        }
    }

    record Sequence(List<Node> items, Position position) implements Node {
        @Override
        public boolean isEmpty() {
            return items.stream().allMatch(Node::isEmpty);
        }

        /** The items that hold something. */
        public List<Node> filled() {
            return items.stream().filter(item -> !item.isEmpty()).toList();
        }

        @Override
        public String flatten() {
            return filled().stream().map(Node::flatten).collect(Collectors.joining(", "));
        }
    }

    /** A key and its value. The {@code id} is the key without regard to case and separators. */
    record Member(String key, String id, Position position, Node value) {
        public Member(String key, Position position, Node value) {
            this(key, Names.identifier(key), position, value);
        }
    }

    record Mapping(List<Member> members, Position position) implements Node {
        /** The value under an id, unless it is empty. */
        public Optional<Node> get(String id) {
            for (Member member : members) {
                if (member.id().equals(id) && !member.value().isEmpty()) {
                    return Optional.of(member.value());
                }
            }
            return Optional.empty();
        }

        public Optional<String> text(String id) {
            return get(id).map(Node::flatten);
        }

        /** The members whose values hold something. */
        public List<Member> filled() {
            return members.stream().filter(member -> !member.value().isEmpty()).toList();
        }

        /** Warns of each key that is not among the known ids; {@code what} names such a key. */
        public void expectOnly(Collection<String> ids, String what, Problems problems) {
            for (Member member : members) {
                if (!ids.contains(member.id())) {
                    problems.warning(
                            member.position(),
                            "unknown " + what + " " + Problem.quote(member.key()),
                            Suggestions.remedy(member.id(), ids));
                }
            }
        }

        @Override
        public boolean isEmpty() {
            return members.isEmpty();
        }

        @Override
        public String flatten() {
            return filled().stream()
                    .map(member -> member.key() + ": " + member.value().flatten())
                    .collect(Collectors.joining(", "));
        }
    }

    /** This node as a mapping, which nothing at all also is; {@code what} names it if it is something else. */
    default Mapping asMapping(String what) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (isEmpty()) {
            return new Mapping(List.of(), position());
        }
        throw new Rejection(
                position(),
                what + " must be a set of keys and values, not " + Problem.quote(flatten()),
                "Write lines of the form \"key: value\", with a space after each colon.");
    }
}
