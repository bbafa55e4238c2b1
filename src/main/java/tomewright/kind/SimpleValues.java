package tomewright.kind;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.kind.book.Numerals;
import tomewright.kind.book.Phrases;
import tomewright.model.Names;
import tomewright.model.Value;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Reads the values that are one word or number, and checks them against their field's rules. */
final class SimpleValues {
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)$");

    private SimpleValues() {}

    static Value.Numeric number(Field field, Node node) {
        String text = node.flatten();
        double number = Numerals.parse(text).orElseGet(() -> inWords(field, text));
        boolean whole = field.type() == FieldType.INTEGER;
        if (Double.isNaN(number) || (whole && number != Math.rint(number))) {
            Set<String> words = field.rules().words().keySet();
            String advice =
                    "Write it in digits" + (words.isEmpty() ? "." : ", or as " + String.join(" or ", words) + ".");
            throw mismatch(field, node, whole ? "a whole number" : "a number", Suggestions.remedy(text, words, advice));
        }
        if (number < field.rules().min()) {
            throw mismatch(field, node, Numerals.plain(field.rules().min()) + " or more", null);
        }
        if (number > field.rules().max()) {
            throw mismatch(field, node, Numerals.plain(field.rules().max()) + " or less", null);
        }
        return new Value.Numeric(number);
    }

    /** {@code cantrip}, {@code 3rd}, {@code 3rd-level} or {@code Level 3}; NaN for anything else. */
    private static double inWords(Field field, String text) {
        String words = Names.key(text)
                .replace("-" + field.name(), "")
                .replace(field.name(), "")
                .strip();
        Integer named = field.rules().words().get(words);
        return named != null
                ? named
                : Numerals.parse(ORDINAL.matcher(words).replaceFirst("")).orElse(Double.NaN);
    }

    static Value.Flag flag(Field field, Node node) {
        return new Value.Flag(Phrases.flag(node.flatten()).orElseThrow(() -> mismatch(field, node, "yes or no", null)));
    }

    static Value.Choice choice(Field field, Node node, Problems problems) {
        String written = node.flatten();
        Optional<Value.Choice> known = knownChoice(field, written);
        if (known.isEmpty()) {
            problems.warning(
                    node.position(),
                    Problem.quote(written) + " is not a known " + describe(field) + "; it is kept",
                    Suggestions.remedy(
                            written,
                            field.rules().values(),
                            "To make it known, add it to the field's values in site/kinds/."));
        }
        return known.orElseGet(() -> new Value.Choice(id(field, written), written));
    }

    /** One of the field's values, in any spelling. A field that lists none takes any. */
    static Optional<Value.Choice> knownChoice(Field field, String written) {
        String id = id(field, written);
        List<String> values = field.rules().values();
        if (values.isEmpty()) {
            return Optional.of(new Value.Choice(id, written));
        }
        String slug = values.contains(id) ? "" : Names.slugOrEmpty(written);
        return values.stream()
                .filter(value -> value.equals(id) || (!slug.isEmpty() && slug.equals(Names.slugOrEmpty(value))))
                .findFirst()
                .map(value -> new Value.Choice(value, value));
    }

    private static String id(Field field, String choice) {
        return field.rules().synonyms().getOrDefault(Names.key(choice), choice.toLowerCase(Locale.ROOT));
    }

    static Rejection mismatch(Field field, Node node, String expected, @Nullable String remedy) {
        return new Rejection(
                node.position(),
                describe(field) + " must be " + expected + ", not " + Problem.quote(node.flatten()),
                remedy);
    }

    static String describe(Field field) {
        return field.name().replace('_', ' ');
    }
}
