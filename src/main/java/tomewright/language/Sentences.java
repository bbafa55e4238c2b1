package tomewright.language;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.kind.book.Numerals;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;

/**
 * Fills patterns such as a subtitle's from an entry's fields. A part in square brackets is left out if a field in it is
 * missing, and {@code {size:type}} is the size in the gender of the type.
 */
final class Sentences {
    private static final Pattern PART = Pattern.compile("\\[([^\\]]*)]|[^\\[]+|\\[");
    private static final Pattern FIELD = Pattern.compile("\\{([^{}:]*)[^{}]*}");

    /** A stretch of a pattern, with the fields that it shows. */
    private record Part(String pattern, List<String> fields, boolean optional) {}

    private final Strings strings;
    private final Terms terms;
    private final Memo<String, List<Part>> parts = new Memo<>(Sentences::partsOf);
    private final Memo<Kind, Set<String>> inSubtitles = new Memo<>(this::fieldsOfSubtitle);

    Sentences(Strings strings, Terms terms) {
        this.strings = strings;
        this.terms = terms;
    }

    /** The pattern {@code PREFIX.KIND}, or its variant {@code PREFIX.KIND.FIELD=NUMBER}, filled. */
    Optional<String> of(String prefix, Kind kind, Entry entry, Wording wording) {
        return pattern(prefix + "." + kind.id(), entry).map(whole -> {
            var text = new StringBuilder();
            for (Part part : parts.get(whole)) {
                if (!part.optional() || entry.fields().keySet().containsAll(part.fields())) {
                    text.append(Strings.fill(part.pattern(), placeholder -> words(placeholder, kind, entry, wording)));
                }
            }
            while (!text.isEmpty() && " ,".indexOf(text.charAt(0)) >= 0) {
                text.deleteCharAt(0);
            }
            return Names.capitalise(text.toString().strip());
        });
    }

    Set<String> inSubtitle(Kind kind) {
        return inSubtitles.get(kind);
    }

    private Set<String> fieldsOfSubtitle(Kind kind) {
        return parts.get(strings.find("subtitle." + kind.id()).orElse("")).stream()
                .flatMap(part -> part.fields().stream())
                .collect(Collectors.toSet());
    }

    private static List<Part> partsOf(String whole) {
        return PART.matcher(whole)
                .results()
                .map(part -> new Part(
                        requireNonNullElse(part.group(1), part.group()),
                        FIELD.matcher(part.group())
                                .results()
                                .map(field -> field.group(1))
                                .toList(),
                        part.group(1) != null))
                .toList();
    }

    private Optional<String> pattern(String key, Entry entry) {
        String chosen = key;
        for (var field : entry.fields().entrySet()) {
            if (field.getValue() instanceof Value.Numeric number) {
                String variant = key + "." + field.getKey() + "=" + Numerals.plain(number.value());
                chosen = strings.find(variant).isPresent() ? variant : chosen;
            }
        }
        return strings.find(chosen);
    }

    private String words(String placeholder, Kind kind, Entry entry, Wording wording) {
        String[] names = placeholder.split(":", -1);
        Field field = kind.field(names[0]);
        Value value = entry.fields().get(names[0]);
        if (value == null) {
            return "";
        }
        if (names.length > 1
                && value instanceof Value.Choice choice
                && entry.fields().get(names[1]) instanceof Value.Choice noun) {
            return terms.agreeing(field, choice, kind.field(names[1]), noun)
                    .orElseGet(() -> terms.choice(field, choice));
        }
        return value.meaning() instanceof Stat ? wording.brief(field, value) : wording.text(field, value);
    }
}
