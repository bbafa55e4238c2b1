package tomewright.language;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tomewright.kind.book.Numerals;
import tomewright.raw.Node;

/** The interface strings of one language, by dotted key. */
public final class Strings {
    private static final int GROUP = 3;
    private static final Pattern VARIANT = Pattern.compile("\\.\\w+=[^=]*$");

    private final String language;
    private final List<Phrase> english;
    private final Map<String, Phrase> stock;
    private final Map<String, Phrase> own;
    private final Map<String, String> strings = new HashMap<>();
    private final Memo<String, Memo<Double, String>> counts =
            new Memo<>(key -> new Memo<>(count -> counted(key, count)));

    private Strings(String language, List<List<Phrase>> englishFiles, List<List<Phrase>> ownFiles) {
        this.language = language;
        this.english = englishFiles.stream().flatMap(List::stream).toList();
        this.stock = merge(List.of(english.stream().filter(Phrase::isBuiltIn).toList()));
        this.own = merge(ownFiles);
        // Plural forms are inherited all together or not at all, and the variants of a sentence go with it.
        Set<String> replaced = own.values().stream().map(Phrase::stem).collect(Collectors.toSet());
        merge(englishFiles).values().stream()
                .filter(phrase -> !replaced.contains(phrase.stem()))
                .filter(phrase ->
                        !replaced.contains(VARIANT.matcher(phrase.key()).replaceFirst("")))
                .map(Phrase::inherited)
                .forEach(phrase -> strings.put(phrase.key(), phrase.text()));
        own.forEach((key, phrase) -> strings.put(key, phrase.text()));
    }

    /** Merges a language's files over the English ones. Keys may be dotted or nested, and a later file wins. */
    public static Strings of(String language, List<Node.Mapping> english, List<Node.Mapping> own) {
        return new Strings(
                language,
                english.stream().map(Phrase::in).toList(),
                own.stream().map(Phrase::in).toList());
    }

    private static Map<String, Phrase> merge(List<List<Phrase>> files) {
        Map<String, Phrase> merged = new HashMap<>();
        for (List<Phrase> file : files) {
            // One string for every count replaces the earlier forms.
            Set<String> keys = file.stream().map(Phrase::key).collect(Collectors.toSet());
            merged.values().removeIf(earlier -> keys.contains(earlier.stem()));
            file.forEach(phrase -> merged.put(phrase.key(), phrase));
        }
        return merged;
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
        return own.containsKey(key);
    }

    boolean isEnglish() {
        return language.equalsIgnoreCase("en") || language.regionMatches(true, 0, "en-", 0, "en-".length());
    }

    /** The strings of every English file, in the order of merging. */
    List<Phrase> english() {
        return english;
    }

    Collection<Phrase> ownPhrases() {
        return own.values();
    }

    /** Whether a particular string is there, and no general one outranks it by being translated or the project's. */
    boolean prefers(String particular, String general) {
        return strings.containsKey(particular) && standing(particular) >= standing(general);
    }

    private int standing(String key) {
        Phrase phrase = own.get(key);
        return phrase == null ? 0 : phrase.isBuiltIn() ? 1 : 2;
    }

    boolean isBuiltInEnglish(String key) {
        Phrase phrase = stock.get(key);
        return phrase != null && phrase.text().equals(strings.get(key)) && (isEnglish() || !own(key));
    }

    /** Whether the string is built-in English that says nothing but these words. */
    boolean repeats(String key, String words) {
        return isBuiltInEnglish(key) && isStockName(key, words);
    }

    boolean isStockName(String key, String given) {
        Phrase phrase = stock.get(key);
        return phrase != null && phrase.text().equalsIgnoreCase(given);
    }

    /** Whether the language has a string for a name that a definition gives. A built-in one must be for that name. */
    boolean translates(String key, String given) {
        Phrase phrase = own.get(key);
        return phrase != null && (!phrase.isBuiltIn() || (isStockName(key, given) && !isEnglish()));
    }

    /** What to call something that a definition has named. */
    String name(String key, String given) {
        return translates(key, given) || !(own(key) || isBuiltInEnglish(key))
                ? strings.getOrDefault(key, given)
                : given;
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

    /**
     * The form of a string for the number that is its {@code {count}}: {@code KEY.=NUMBER}, that of the number's plural
     * category, {@code KEY.other} or {@code KEY}.
     */
    public String count(String key, double count) {
        return counts.get(key).get(count);
    }

    private String counted(String key, double count) {
        String form = find(key + ".=" + Numerals.plain(count))
                .or(() -> find(key + "." + Plural.of(language, count).form()))
                .or(() -> find(key + ".other"))
                .orElseGet(() -> get(key));
        return fill(form, name -> name.equals("count") ? number(count) : null);
    }

    /** What stands between the items of a list. */
    public String comma() {
        return get("punctuation.comma");
    }

    /** Words with a remark in brackets, if there is one. */
    public String noted(String words, @Nullable String note) {
        return note == null ? words : format("punctuation.noted", Map.of("text", words, "note", note));
    }

    /** A name and its number: "Stealth +4". */
    public String pair(String name, String value) {
        return format("punctuation.pair", Map.of("name", name, "value", value));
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
        if (number >= 0 && point < 0 && plain.length() <= GROUP) {
            return plain;
        }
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
