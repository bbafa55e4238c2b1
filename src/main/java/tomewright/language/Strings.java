package tomewright.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.book.Numerals;
import tomewright.raw.Node;

/** The interface strings of one language, by dotted key. */
public final class Strings {
    private static final int GROUP = 3;

    private final String language;
    private final Map<String, String> strings;
    private final Set<String> own;

    private Strings(String language, Map<String, String> strings, Set<String> own) {
        this.language = language;
        this.strings = strings;
        this.own = own;
    }

    /** Merges a language's files over the English ones. Keys may be dotted or nested, and a later file wins. */
    public static Strings of(String language, List<Node.Mapping> english, List<Node.Mapping> own) {
        return new Strings(
                language,
                merge(Stream.concat(english.stream(), own.stream()).toList()),
                merge(own).keySet());
    }

    private static Map<String, String> merge(List<Node.Mapping> files) {
        Map<String, String> strings = new HashMap<>();
        for (Node.Mapping file : files) {
            Map<String, String> own = new HashMap<>();
            flatten("", file, own);
            // A language with one form for every count must not fall back on the two of English.
            own.keySet().forEach(key -> List.of(".one", ".other").forEach(form -> strings.remove(key + form)));
            strings.putAll(own);
        }
        return strings;
    }

    private static void flatten(String prefix, Node.Mapping mapping, Map<String, String> into) {
        for (Node.Member member : mapping.members()) {
            if (member.value() instanceof Node.Mapping inner) {
                flatten(prefix + member.key() + ".", inner, into);
            } else if (member.value() instanceof Node.Scalar text) {
                into.put(prefix + member.key(), text.excerpt().text());
            }
        }
    }

    /** The language's tag, such as {@code en} or {@code pt-BR}. */
    public String language() {
        return language;
    }

    public Optional<String> find(String key) {
        return Optional.ofNullable(strings.get(key));
    }

    /** Whether the language has the string itself, and does not inherit it from English. */
    public boolean own(String key) {
        return own.contains(key);
    }

    /** The string, or its key if no file has it. */
    public String get(String key) {
        return strings.getOrDefault(key, key);
    }

    /** The strings whose keys begin with a prefix, without it. */
    public SortedMap<String, String> under(String prefix) {
        SortedMap<String, String> found = new TreeMap<>();
        strings.forEach((key, text) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), text);
            }
        });
        return found;
    }

    public String format(String key, Map<String, String> values) {
        return fill(get(key), values::get);
    }

    /** The form of a string, {@code KEY.one} or {@code KEY.other}, for the number that is its {@code {count}}. */
    public String count(String key, double count) {
        String form = find(key + (count == 1 ? ".one" : ".other")).orElseGet(() -> get(key));
        return fill(form, name -> name.equals("count") ? number(count) : null);
    }

    /** Replaces each {@code {placeholder}} that has a value. What is put in is never read as a placeholder itself. */
    static String fill(String pattern, Function<String, @Nullable String> values) {
        var text = new StringBuilder();
        int from = 0;
        for (int first = pattern.indexOf('{'); first >= 0; first = pattern.indexOf('{', from)) {
            int close = pattern.indexOf('}', first);
            if (close < 0) {
                break;
            }
            int open = pattern.lastIndexOf('{', close);
            String value = values.apply(pattern.substring(open + 1, close));
            text.append(pattern, from, open).append(value == null ? pattern.substring(open, close + 1) : value);
            from = close + 1;
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    public String number(double number) {
        String plain = Numerals.plain(Math.abs(number));
        int point = plain.indexOf('.');
        var text = new StringBuilder(point < 0 ? plain : plain.replace(".", get("number.decimal")));
        for (int at = (point < 0 ? plain.length() : point) - GROUP; at > 0; at -= GROUP) {
            text.insert(at, get("number.group"));
        }
        return (number < 0 ? "−" : "") + text;
    }

    /** "3rd", from the list that is the string {@code number.ordinals}. Past its end, the plain number. */
    public String ordinal(int number) {
        String[] ordinals = get("number.ordinals").split(",", -1);
        return number >= 1 && number <= ordinals.length ? ordinals[number - 1].strip() : number(number);
    }

    /** A bonus, which always has its sign. */
    public String signed(double number) {
        return (number < 0 ? "" : "+") + number(number);
    }
}
