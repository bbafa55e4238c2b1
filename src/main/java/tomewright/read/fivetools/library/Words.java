package tomewright.read.fivetools.library;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.language.Strings;
import tomewright.model.Names;
import tomewright.raw.Data;

/** The words that 5etools adds to its data when it shows it, from the language files' section {@code fivetools}. */
public record Words(Strings strings) {
    private static final String SECTION = "fivetools.";

    /** The string with its placeholders {@code {1}}, {@code {2}} and so on filled. */
    public String say(String key, Object... values) {
        Map<String, String> byNumber = new HashMap<>();
        for (Object value : values) {
            byNumber.put(String.valueOf(byNumber.size() + 1), value.toString());
        }
        return strings.format(SECTION + key, byNumber);
    }

    public Optional<String> find(String key) {
        return strings.find(SECTION + key);
    }

    public String count(String key, double count) {
        return strings.count(SECTION + key, count);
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

    /** The parts that are not empty, with something between them. */
    public static String join(String between, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    /** The words with a remark in brackets, if there is one. */
    public static String noted(String words, String remark) {
        return join(" ", words, remark.isEmpty() ? "" : "(" + remark + ")");
    }

    /** A number, or an object with {@code exact}, or with {@code min} and {@code max}. */
    public static String range(Data count) {
        String low = count.get("exact").or(count.get("min")).or(count).text();
        return count.has("max") && !count.text("max").equals(low) ? low + "–" + count.text("max") : low;
    }

    public static String titleCase(String words) {
        return Arrays.stream(words.split(" ", -1))
                .map(word -> Set.of("of", "the", "and", "or").contains(word) ? word : Names.capitalise(word))
                .collect(Collectors.joining(" "));
    }
}
