package tomewright.read.foundry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.language.Strings;
import tomewright.model.Inline;
import tomewright.raw.Data;
import tomewright.read.format.InlineBuilder;

/** The words that Foundry adds to its data when it shows it, from the language files' section {@code foundry}. */
record Words(Strings strings) {
    private static final String SECTION = "foundry.";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([1-9])}");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[_-]");

    /** The string with its placeholders {@code {1}}, {@code {2}} and so on filled. */
    String say(String key, Object... values) {
        Map<String, String> byNumber = new HashMap<>();
        for (Object value : values) {
            byNumber.put(String.valueOf(byNumber.size() + 1), value.toString());
        }
        return strings.format(SECTION + key, byNumber);
    }

    /** The same, with prose in the placeholders. */
    List<Inline> line(String key, List<List<Inline>> values) {
        String pattern = strings.get(SECTION + key);
        var line = new InlineBuilder();
        int from = 0;
        for (Matcher placeholder = PLACEHOLDER.matcher(pattern); placeholder.find(); from = placeholder.end()) {
            int index = Integer.parseInt(placeholder.group(1)) - 1;
            line.add(pattern.substring(from, placeholder.start()))
                    .add(index < values.size() ? values.get(index) : List.of());
        }
        return line.add(pattern.substring(from)).build();
    }

    Optional<String> find(String key) {
        return strings.find(SECTION + key);
    }

    /** The word for a code of some group, or else the code spelled out: {@code veryRare} is "very rare". */
    String name(String group, String code) {
        return find(group + "." + code).orElseGet(() -> spelled(code));
    }

    String count(String key, double count) {
        return strings.count(SECTION + key, count);
    }

    String ability(String code) {
        return strings.find("choice.ability." + code).orElse(code);
    }

    /** "30 ft." */
    String length(String amount, String units) {
        return say("length." + (Codes.LENGTHS.containsKey(units) ? units : "ft"), amount);
    }

    String and(List<String> items) {
        return series("and", items);
    }

    String or(List<String> items) {
        return series("or", items);
    }

    private String series(String word, List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : say(last == 1 ? word : word + "_last", String.join(", ", items.subList(0, last)), items.get(last));
    }

    static String spelled(String code) {
        return HUMP.matcher(code).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** The parts that are not empty, with something between them. */
    static String join(String between, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    /** The words with a remark in brackets, if there is one. */
    static String noted(String words, String remark) {
        return join(" ", words, remark.isEmpty() ? "" : "(" + remark + ")");
    }

    static String signed(int bonus) {
        return (bonus < 0 ? "" : "+") + bonus;
    }

    /** Foundry parts the items of a free-text field with semicolons. */
    static List<String> custom(Data text) {
        return Arrays.stream(text.text().split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
