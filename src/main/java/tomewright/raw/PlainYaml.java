package tomewright.raw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;

/**
 * Most YAML is keys, lists and values of one line each. This reads such text as SnakeYAML would, many times faster, and
 * gives up on anything else, faults too.
 */
final class PlainYaml {
    private static final int DEEPEST = 20;
    private static final int LONGEST_KEY = 100;

    /** A value that begins with one of these is more than plain words. */
    private static final String INDICATORS = "-?:,[]{}#&*!|>'\"%@`~ ";

    private final Excerpt source;
    private final String text;
    private int at;

    /** The indentation of the line that begins before {@link #at}, or −1 after the last line. */
    private int indent;

    private PlainYaml(Excerpt source) {
        this.source = source;
        this.text = source.text();
    }

    /** Null unless the text is one plain document. */
    static @Nullable Node read(Excerpt source) {
        var yaml = new PlainYaml(source);
        for (char c : yaml.text.toCharArray()) {
            if (c < ' ' ? c != '\n' : c > '~' && (c < '\u00a0' || c > '\ud7ff' || c == '\u2028' || c == '\u2029')) {
                return null;
            }
        }
        yaml.nextLine();
        Node document = yaml.indent == 0 ? yaml.block(0) : null;
        return yaml.indent < 0 ? document : null;
    }

    /** Moves from the start of a line to the first that holds something. */
    private void nextLine() {
        while (at < text.length()) {
            int start = at;
            skipSpaces();
            if (!sees('\n') && !sees('#') && at < text.length()) {
                indent = at - start;
                return;
            }
            at = lineEnd() + 1;
        }
        indent = -1;
    }

    private @Nullable Node block(int depth) {
        return depth > DEEPEST ? null : text.startsWith("- ", at) ? sequence(depth) : mapping(depth);
    }

    private @Nullable Node sequence(int depth) {
        int own = indent;
        Position start = source.at(at);
        List<Node> items = new ArrayList<>();
        while (indent == own && text.startsWith("- ", at)) {
            at += 2;
            indent += 2;
            Node item = keyEnd() < 0 ? lastOfLine(depth) : mapping(depth + 1);
            if (item == null || indent > own) {
                return null;
            }
            items.add(item);
        }
        return new Node.Sequence(List.copyOf(items), start);
    }

    private @Nullable Node mapping(int depth) {
        int own = indent;
        Position start = source.at(at);
        Map<String, Node.Member> members = new LinkedHashMap<>();
        while (indent == own) {
            Position position = source.at(at);
            String key = key();
            Node value = key == null ? null : at < text.length() && !sees('\n') ? lastOfLine(depth) : below(own, depth);
            if (key == null
                    || value == null
                    || indent > own
                    || members.put(key, new Node.Member(key, position, value)) != null) {
                return null;
            }
        }
        return new Node.Mapping(List.copyOf(members.values()), start);
    }

    /** The value on the lines after a key's. A list may stand right under its key. */
    private @Nullable Node below(int keyIndent, int depth) {
        at++;
        nextLine();
        return indent > keyIndent || (indent == keyIndent && text.startsWith("- ", at)) ? block(depth + 1) : null;
    }

    private @Nullable Node lastOfLine(int depth) {
        Node value = value(false, depth);
        skipSpaces();
        if (at < text.length() && !sees('\n')) {
            return null;
        }
        at++;
        nextLine();
        return value;
    }

    private @Nullable Node value(boolean inFlow, int depth) {
        if (sees('[') || sees('{')) {
            return depth > DEEPEST ? null : flow(depth + 1);
        }
        return sees('"') ? quoted() : words(inFlow);
    }

    private @Nullable Node flow(int depth) {
        Position start = source.at(at);
        boolean keyed = text.charAt(at++) == '{';
        List<Node> items = new ArrayList<>();
        Map<String, Node.Member> members = new LinkedHashMap<>();
        do {
            at += text.startsWith("\n ", at) ? 1 : 0;
            skipSpaces();
            Position position = source.at(at);
            String key = keyed ? key() : "";
            Node value = key == null ? null : value(true, depth);
            if (key == null
                    || value == null
                    || (keyed && members.put(key, new Node.Member(key, position, value)) != null)) {
                return null;
            }
            items.add(value);
        } while (takes(','));
        return !takes(keyed ? '}' : ']')
                ? null
                : keyed
                        ? new Node.Mapping(List.copyOf(members.values()), start)
                        : new Node.Sequence(List.copyOf(items), start);
    }

    private @Nullable Node words(boolean inFlow) {
        int start = at;
        at = inFlow ? start : lineEnd();
        while (at < text.length() && ",[]{}:?\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String words = text.substring(start, at);
        boolean plain = !words.isEmpty()
                && INDICATORS.indexOf(words.charAt(0)) < 0
                && !words.endsWith(" ")
                && !words.endsWith(":")
                && !words.contains(": ")
                && !words.contains(" #")
                && !words.equalsIgnoreCase("null");
        return plain ? new Node.Scalar(source.decoded(start, words)) : null;
    }

    private @Nullable Node quoted() {
        int start = ++at;
        var meaning = new StringBuilder();
        for (int from = at; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"') {
                return new Node.Scalar(
                        source.decoded(start, meaning.append(text, from, at++).toString()));
            } else if (c == '\n') {
                break;
            } else if (c == '\\') {
                int escape = at + 1 < text.length() ? "n\"\\".indexOf(text.charAt(at + 1)) : -1;
                if (escape < 0) {
                    break;
                }
                meaning.append(text, from, at++).append("\n\"\\".charAt(escape));
                from = at + 1;
            }
        }
        return null;
    }

    /** Takes a key with its colon and the spaces after it. */
    private @Nullable String key() {
        int end = keyEnd();
        if (end < 0) {
            return null;
        }
        String key = text.substring(at, end);
        at = end + 1;
        skipSpaces();
        return key;
    }

    /** Where the colon is, if a word and a colon begin here; or −1. */
    private int keyEnd() {
        int end = at;
        while (end < text.length()
                && end - at < LONGEST_KEY
                && (Character.isLetterOrDigit(text.charAt(end))
                        || (end > at && "_-/".indexOf(text.charAt(end)) >= 0))) {
            end++;
        }
        return end > at && (text.startsWith(": ", end) || text.startsWith(":\n", end)) ? end : -1;
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private void skipSpaces() {
        while (sees(' ')) {
            at++;
        }
    }

    private boolean takes(char mark) {
        boolean there = sees(mark);
        at += there ? 1 : 0;
        return there;
    }

    private boolean sees(char mark) {
        return at < text.length() && text.charAt(at) == mark;
    }
}
