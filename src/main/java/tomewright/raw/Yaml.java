package tomewright.raw;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.StreamReader;
import tomewright.problem.Excerpt;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;

/** Reads YAML, with its aliases and {@code <<} merges. */
public final class Yaml extends TreeBuilder {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Pattern NUMBER_SIGN = Pattern.compile(" #\\d");

    private final YamlTokens tokens;
    private final Excerpt text;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;
    private long aliasedNodes;
    private long characters;
    private long aliasedCharacters;
    private int deepest;

    /** A node that aliases may repeat, with what each repetition adds. */
    private record Anchored(Node node, long size, long characters, int height) {}

    private Yaml(YamlTokens tokens, Excerpt text, Problems problems) {
        super(tokens);
        this.tokens = tokens;
        this.text = text;
        this.problems = problems;
    }

    /** Every document in the text. Rejects text that is not YAML. */
    public static List<Node> parse(Excerpt text) {
        return parse(text, new Problems());
    }

    /** Also warns of what is valid but will hardly be read as it was meant. */
    public static List<Node> parse(Excerpt text, Problems problems) {
        Node plain = PlainYaml.read(text);
        return plain == null ? parseInFull(text, problems) : List.of(plain);
    }

    static List<Node> parseInFull(Excerpt text, Problems problems) {
        checkPrintable(text);
        try (YamlTokens tokens = YamlTokens.of(text.text())) {
            var yaml = new Yaml(tokens, text, problems);
            try {
                return yaml.documents();
            } catch (JsonProcessingException e) {
                throw yaml.rejection(e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one document of a text, as a mapping; {@code what} names it in a rejection. */
    public static Node.Mapping parseMapping(Excerpt text, String what) {
        return parseMapping(text, what, new Problems());
    }

    public static Node.Mapping parseMapping(Excerpt text, String what, Problems problems) {
        List<Node> documents =
                parse(text, problems).stream().filter(node -> !node.isEmpty()).toList();
        if (documents.size() > 1) {
            throw new Rejection(
                    documents.get(1).position(), what + " must be one YAML document", "Remove the --- above.");
        }
        return documents.isEmpty()
                ? new Node.Mapping(List.of(), text.start())
                : documents.get(0).asMapping(what);
    }

    @Override
    Position position() {
        return text.at(tokens.event().getStartMark().getIndex());
    }

    @Override
    Node node(JsonToken token, int depth) throws IOException {
        String anchor = ((NodeEvent) tokens.event()).getAnchor();
        if (tokens.isCurrentAlias()) {
            return alias(anchor, depth);
        }
        long nodesBefore = nodes++;
        long charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        Node node = super.node(token, depth);
        if (anchor != null) {
            anchors.put(
                    anchor, new Anchored(node, nodes - nodesBefore, characters - charactersBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String anchor, int depth) {
        Anchored original = anchors.get(anchor);
        if (original == null) {
            throw new Rejection(
                    position(),
                    "no anchor &" + anchor + " stands before this alias",
                    "If the * begins emphasis, put the whole text in \"double quotes\".");
        }
        nodes += original.size();
        aliasedNodes += original.size();
        characters += original.characters();
        aliasedCharacters += original.characters();
        deepest = Math.max(deepest, depth + original.height());
        Limits.checkNesting(deepest - 1, position());
        if (aliasedNodes > Limits.ALIAS_NODES) {
            throw new Rejection(
                    position(),
                    "aliases repeat more than the limit of " + Limits.ALIAS_NODES + " nodes",
                    "Use fewer aliases of aliases.");
        }
        if (aliasedCharacters > Limits.ALIAS_CHARACTERS) {
            throw new Rejection(
                    position(),
                    "aliases repeat more than the limit of " + Limits.ALIAS_CHARACTERS + " characters",
                    "Write the long text once, as an entry, and refer to it.");
        }
        return original.node();
    }

    @Override
    Node scalar(JsonToken token) {
        var scalar = (ScalarEvent) tokens.event();
        int start = scalar.getStartMark().getIndex();
        if (scalar.getTag() != null && !scalar.getTag().startsWith(Tag.PREFIX)) {
            throw new Rejection(text.at(start), YamlAdvice.OWN_MARK, YamlAdvice.QUOTE);
        }
        if (scalar.isPlain() && scalar.getValue().isEmpty() && lacksColon(start)) {
            throw new Rejection(
                    text.at(start),
                    "YAML takes the words before this for a key without a value",
                    "Inside { }, put \"double quotes\" around text that has a comma, and a colon after each key.");
        }
        if (scalar.isPlain() && scalar.getTag() == null && NULLS.contains(scalar.getValue())) {
            return new Node.Nothing(text.at(start));
        }
        checkNotCutShort(scalar);
        characters += scalar.getValue().length();
        boolean block = scalar.getScalarStyle() == ScalarStyle.LITERAL || scalar.getScalarStyle() == ScalarStyle.FOLDED;
        int content =
                scalar.isPlain() ? start : block ? Math.max(start, text.text().indexOf('\n', start)) + 1 : start + 1;
        return new Node.Scalar(text.decoded(content, scalar.getValue()));
    }

    /** Whether the empty value at an offset is only implied, as after "hard" in <code>{text: It bites, hard}</code>. */
    private boolean lacksColon(int offset) {
        String written = text.text();
        int before = offset - 1;
        while (before >= 0 && Character.isWhitespace(written.charAt(before))) {
            before--;
        }
        return (written.startsWith(",", offset) || written.startsWith("}", offset)) && !written.startsWith(":", before);
    }

    /** Warns where a number sign, as in "Potion #2", begins a comment that was hardly meant as one. */
    private void checkNotCutShort(ScalarEvent scalar) {
        int end = scalar.getEndMark().getIndex();
        if (scalar.isPlain()
                && NUMBER_SIGN.matcher(text.text()).region(end, text.length()).lookingAt()
                && scalar.getValue().chars().anyMatch(Character::isLetter)) {
            problems.warning(
                    text.at(end + 1), "YAML takes this # and the rest of the line for a comment", YamlAdvice.QUOTE);
        }
    }

    /** A mapping's own keys win over merged ones, and an earlier merge wins over a later one. */
    @Override
    Node mapping(List<Node.Member> members, Position position) {
        members.forEach(member -> characters += member.key().length());
        for (Node.Member merge : members) {
            if (merge.key().equals("<<")) {
                List<Node.Member> all = new ArrayList<>(members);
                all.remove(merge);
                Set<String> taken = all.stream().map(Node.Member::id).collect(Collectors.toCollection(HashSet::new));
                for (Node merged :
                        merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
                    merged.asMapping("what << merges").members().stream()
                            .filter(member -> taken.add(member.id()))
                            .forEach(all::add);
                }
                return super.mapping(all, position);
            }
        }
        return super.mapping(members, position);
    }

    private Rejection rejection(JsonProcessingException failure) {
        if (failure.getCause() instanceof MarkedYAMLException marked) {
            int at = marked.getProblemMark().getIndex();
            int begun = marked.getContextMark() == null
                    ? at
                    : marked.getContextMark().getIndex();
            return YamlAdvice.explain(text, at, begun, marked.getProblem());
        }
        return new Rejection(
                position(), "this is not valid YAML: a list or a mapping stands where a key belongs", YamlAdvice.QUOTE);
    }

    private static void checkPrintable(Excerpt text) {
        for (int at = 0; at < text.length(); ) {
            int point = text.text().codePointAt(at);
            if (!StreamReader.isPrintable(point)) {
                throw new Rejection(
                        text.at(at),
                        String.format(Locale.ROOT, "YAML does not allow the invisible character U+%04X", point),
                        "Delete it, or type the line again.");
            }
            at += Character.charCount(point);
        }
    }
}
