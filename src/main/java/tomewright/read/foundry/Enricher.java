package tomewright.read.foundry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.problem.Position;

/**
 * A command in text: {@code [[/save dex dc=13]]{label}}, {@code @UUID[...]} or {@code &Reference[...]}.
 *
 * @param command in lower case and with its mark, as {@code /save}; nothing for a bare {@code [[formula]]}
 */
record Enricher(String command, String config, String label, Position position) {
    private static final Pattern ANY = Pattern.compile(
            "(?:\\[\\[(?<roll>/[a-zA-Z]++|(?:lookup|language)(?= )|)(?<formula>[^\\[\\]]*+(?:\\[[^\\[\\]]*+][^\\[\\]]*+){0,20}+)]]"
                    + "|(?<link>[@&][a-zA-Z]{2,30}+)\\[(?<target>[^\\[\\]]*+)])"
                    + "(?:\\{(?<label>[^{}]*+(?:\\{[^{}]*+}[^{}]*+){0,20}+)})?");
    private static final Pattern PART = Pattern.compile("[^\\s\"]*+\"[^\"]*+\"|\\S++");
    private static final Pattern OPTION = Pattern.compile("[a-zA-Z]+=.*");

    /** Hands over the words and the enrichers of a text in turn. */
    static void scan(
            String text, Function<String, Position> locator, Consumer<String> words, Consumer<Enricher> enrichers) {
        int from = 0;
        for (Matcher found = ANY.matcher(text); found.find(); from = found.end()) {
            boolean link = found.group("link") != null;
            String command = found.group(link ? "link" : "roll");
            words.accept(text.substring(from, found.start()));
            enrichers.accept(new Enricher(
                    command.toLowerCase(Locale.ROOT),
                    found.group(link ? "target" : "formula")
                            .replace('\u00a0', ' ')
                            .strip(),
                    found.group("label") == null ? "" : found.group("label"),
                    locator.apply(link ? command.replace("&", "") + "[" : "[[" + command)));
        }
        words.accept(text.substring(from));
    }

    /** The words that are not {@code key=value}. */
    List<String> values() {
        return parts().filter(part -> !OPTION.matcher(part).matches()).toList();
    }

    /** The value of a {@code key=value}, or nothing. */
    String option(String key) {
        return parts().filter(part -> part.startsWith(key + "="))
                .map(part -> part.substring(key.length() + 1))
                .findFirst()
                .orElse("");
    }

    /** The values of a {@code key=a/b}. */
    List<String> options(String key) {
        return Arrays.stream(option(key).split("[/|]", -1))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Whether a word is there alone, as the format, or as an option that is on. */
    boolean says(String word) {
        return values().contains(word)
                || option("format").equals(word)
                || option(word).equals("true");
    }

    Enricher withConfig(String other) {
        return new Enricher(command, other, label, position);
    }

    Stream<String> parts() {
        return PART.matcher(config).results().map(part -> part.group().replace("\"", ""));
    }
}
