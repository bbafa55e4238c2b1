package tomewright.read.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.language.Strings;
import tomewright.model.Inline;
import tomewright.model.Names;

/**
 * The words that another tool adds to its data when it shows it.
 *
 * @param section the tool's section of the language files
 */
public record Words(Strings strings, String section) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([1-9])}");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[_-]");

    /** The string with its placeholders {@code {1}}, {@code {2}} and so on filled. */
    public String say(String key, Object... values) {
        Map<String, String> byNumber = new HashMap<>();
        for (Object value : values) {
            byNumber.put(String.valueOf(byNumber.size() + 1), value.toString());
        }
        return strings.format(section + "." + key, byNumber);
    }

    /** The same, with prose in the placeholders. */
    public List<Inline> line(String key, List<List<Inline>> values) {
        String pattern = strings.get(section + "." + key);
        var line = new InlineBuilder();
        int from = 0;
        for (Matcher placeholder = PLACEHOLDER.matcher(pattern); placeholder.find(); from = placeholder.end()) {
            int index = Integer.parseInt(placeholder.group(1)) - 1;
            line.add(pattern.substring(from, placeholder.start()))
                    .add(index < values.size() ? values.get(index) : List.of());
        }
        return line.add(pattern.substring(from)).build();
    }

    public Optional<String> find(String key) {
        return strings.find(section + "." + key);
    }

    /** The word for a code of some group, or else the code spelled out: {@code veryRare} is "very rare". */
    public String name(String group, String code) {
        return find(group + "." + code).orElseGet(() -> spelled(code));
    }

    public String count(String key, double count) {
        return strings.count(section + "." + key, count);
    }

    public String ability(String code) {
        return strings.find("choice.ability." + code.toLowerCase(Locale.ROOT)).orElse(code);
    }

    public String and(List<String> items) {
        return series("and", items);
    }

    public String or(List<String> items) {
        return series("or", items);
    }

    private String series(String word, List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : say(last == 1 ? word : word + "_last", String.join(", ", items.subList(0, last)), items.get(last));
    }

    public static String spelled(String code) {
        return HUMP.matcher(code).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** The parts that are not empty, with something between them. */
    public static String join(String between, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    /** The words with a remark in brackets, if there is one. */
    public static String noted(String words, String remark) {
        return join(" ", words, remark.isEmpty() ? "" : "(" + remark + ")");
    }

    public static String signed(int bonus) {
        return (bonus < 0 ? "" : "+") + bonus;
    }

    public static String titleCase(String words) {
        return Arrays.stream(words.split(" ", -1))
                .map(word -> Set.of("of", "the", "and", "or").contains(word) ? word : Names.capitalise(word))
                .collect(Collectors.joining(" "));
    }
}
