package tomewright.read.book;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that a book prints before an entry's values, each with the field that it stands for. */
final class Labels {
    /** A label and what follows it, which may be nothing. */
    record Labelled(String field, String value) {}

    private final Map<String, String> fields = new HashMap<>();
    private final Pattern leading;
    private final Pattern further;

    /** Each row has a field and its labels. A label that ends in a colon counts only with one, or alone in its line. */
    Labels(Map<String, List<String>> table) {
        table.forEach((field, labels) -> labels.forEach(label -> fields.put(LineWords.letters(label), field)));
        String any = table.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(String::length).reversed())
                .map(label -> label.replace(":", "(?= ?:|$)"))
                .collect(Collectors.joining("|"));
        this.leading = Pattern.compile(":?(?=\\p{Lu})((?i:" + any + "))(?: ?:|\\.(?= ?\\d)|(?= |$)) ?");
        this.further = Pattern.compile("[,;]? (?=\\p{Lu})((?i:" + any + "))(?: ?: ?| (?=[-+−–]?\\d))");
    }

    /** The values in a line that begins with a label. Some share a line, as in "AC 12 Initiative +2". */
    List<Labelled> in(Line line) {
        String words = line.words();
        Matcher first = leading.matcher(words);
        if (!line.isWorded() || !first.lookingAt()) {
            return List.of();
        }
        Map<String, String> values = new LinkedHashMap<>();
        String field = field(first);
        int from = first.end();
        for (Matcher next = further.matcher(words).region(from, Math.min(words.length(), from + 500)); next.find(); ) {
            String value = words.substring(from, next.start());
            if (!LineWords.isUnfinished(value) && !field(next).equals(field) && !values.containsKey(field(next))) {
                values.put(field, value);
                field = field(next);
                from = next.end();
            }
        }
        values.put(field, words.substring(from));
        return values.entrySet().stream()
                .map(value -> new Labelled(value.getKey(), value.getValue()))
                .toList();
    }

    private String field(Matcher label) {
        return fields.getOrDefault(LineWords.letters(label.group(1)), "");
    }
}
