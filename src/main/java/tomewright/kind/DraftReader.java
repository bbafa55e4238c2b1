package tomewright.kind;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.kind.book.Phrases;
import tomewright.model.Draft;
import tomewright.model.Target;
import tomewright.model.Translation;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Types and checks the fields of one entry. It reports each bad value and goes on to the next. */
public final class DraftReader {
    public enum Mode {
        STRICT,
        /** A bad value is only a warning, and is kept as it was written. */
        LENIENT,
        /** The name may be left to the original. */
        TRANSLATION
    }

    private final Kind kind;
    private final Mode mode;
    private final Problems problems;
    private Draft.Fields fields = Draft.Fields.NONE;
    private boolean sound = true;

    public DraftReader(Kind kind, Mode mode, Problems problems) {
        this.mode = mode;
        this.kind = kind;
        this.problems = problems;
    }

    /** Reads fields on top of those read before: a folder's defaults first, the entry's own last. */
    public DraftReader add(List<Node.Member> members, ValueReader reader) {
        fields = new Layer(mode == Mode.TRANSLATION ? reader.translating() : reader)
                .read(members)
                .over(fields);
        return this;
    }

    public Draft finish(Position position, boolean inline) {
        String name = text("name");
        if (name == null && mode != Mode.TRANSLATION) {
            reject(new Rejection(
                    position,
                    "this " + kind.id().replace('_', ' ') + " has no name",
                    "Give it one, as in \"name: Its Name\"."));
        }
        Target.Named original = null;
        if (fields.values().get("copy") instanceof Value.Reference copy
                && copy.target() instanceof Target.Named named) {
            original = new Target.Named(kind.id(), named.name(), named.source(), named.position());
        }
        return new Draft(
                kind.id(),
                requireNonNullElse(name, ""),
                text("source"),
                text("slug"),
                original,
                fields.without(Kind.IDENTITY),
                inline,
                sound,
                position,
                Translation.NONE);
    }

    private @Nullable String text(String field) {
        return fields.values().get(field) instanceof Value.Text text ? text.text() : null;
    }

    private void reject(Rejection rejection) {
        problems.add(rejection.problem());
        sound = false;
    }

    /** The fields from one mapping. */
    private final class Layer {
        private final ValueReader reader;
        private final Map<String, Value> values = new LinkedHashMap<>();
        private final Set<String> removed = new HashSet<>();
        private final Map<String, Node.Member> given = new HashMap<>();
        private final List<Draft.Fields> scores = new ArrayList<>();

        Layer(ValueReader reader) {
            this.reader = reader;
        }

        Draft.Fields read(List<Node.Member> members) {
            for (Node.Member member : members) {
                Field field = kind.find(member.id()).orElse(null);
                String name = field == null ? member.id() : field.name();
                try {
                    checkFirst(name, member);
                    if (member.value().isEmpty()) {
                        removed.add(name);
                    } else if (field != null) {
                        readKnown(field, member.value());
                    } else {
                        readOther(member);
                    }
                } catch (Rejection rejection) {
                    if (mode == Mode.LENIENT) {
                        problems.add(rejection.problem().asWarning());
                    } else {
                        reject(rejection);
                    }
                    // The field was given, so it is not reported as missing too.
                    values.putIfAbsent(name, new Value.Worded(member.value().flatten(), null));
                }
            }
            var read = new Draft.Fields(values, removed);
            for (Draft.Fields score : scores) {
                read = score.over(read);
            }
            return read;
        }

        private void checkFirst(String name, Node.Member member) {
            Node.Member earlier = member.value().isEmpty() ? null : given.putIfAbsent(name, member);
            if (earlier != null) {
                throw new Rejection(
                        member.position(),
                        Problem.quote(name) + " is given twice; it is also on line "
                                + earlier.position().locate().line(),
                        "Keep one of the two.");
            }
        }

        private void readKnown(Field field, Node node) {
            Field noteField = Optional.ofNullable(field.rules().note())
                    .flatMap(kind::find)
                    .orElse(null);
            if (noteField != null && node instanceof Node.Scalar scalar) {
                Optional<Phrases.Noted> noted = Phrases.noted(node.flatten());
                if (noted.isPresent()) {
                    values.put(
                            field.name(),
                            reader.read(field, part(scalar, noted.get().words())));
                    values.putIfAbsent(
                            noteField.name(),
                            reader.read(noteField, part(scalar, noted.get().note())));
                    return;
                }
                // A copy that changes the value does not keep the original's remark on it.
                removed.add(noteField.name());
            }
            values.put(field.name(), reader.read(field, node));
        }

        private void readOther(Node.Member member) {
            Field abilities = kind.holderOfScore(member.id()).orElse(null);
            if (abilities != null && member.value() instanceof Node.Typed words) {
                // A score that is words, such as "as yours", stands beside those that are numbers.
                values.put(member.id(), words.value());
                return;
            } else if (abilities != null) {
                Value score = reader.read(abilities, new Node.Mapping(List.of(member), member.position()));
                scores.add(new Draft.Fields(Map.of(abilities.name(), score), Set.of()));
                return;
            }
            problems.warning(
                    member.position(),
                    "unknown field " + Problem.quote(member.key()) + "; it is kept and shown",
                    Suggestions.remedy(
                            member.id(),
                            kind.fieldNames(),
                            "To make it known, add it to site/kinds/" + kind.id() + ".yaml."));
            values.put(member.id(), ValueReader.untyped(member.value()));
        }

        private static Node part(Node.Scalar whole, String words) {
            return new Node.Scalar(
                    whole.excerpt().decoded(Math.max(0, whole.excerpt().text().indexOf(words)), words));
        }
    }
}
