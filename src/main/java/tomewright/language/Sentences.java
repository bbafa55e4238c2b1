package tomewright.language;

import java.util.Optional;
import java.util.regex.Pattern;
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
    private static final Pattern OPTIONAL_PART = Pattern.compile("\\[([^\\]]*)]");

    private final Wording wording;
    private final Strings strings;
    private final Terms terms;

    Sentences(Wording wording, Terms terms) {
        this.wording = wording;
        this.strings = wording.strings();
        this.terms = terms;
    }

    /** The pattern {@code PREFIX.KIND}, or its variant {@code PREFIX.KIND.FIELD=NUMBER}, filled. */
    Optional<String> of(String prefix, Kind kind, Entry entry) {
        return pattern(prefix + "." + kind.id(), entry)
                .map(whole ->
                        OPTIONAL_PART.matcher(whole).replaceAll(part -> isComplete(part.group(1), entry) ? "$1" : ""))
                .map(kept -> Strings.fill(kept, placeholder -> words(placeholder, kind, entry)))
                .map(text -> Names.capitalise(text.replaceFirst("^[ ,]+", "").strip()));
    }

    boolean shows(String prefix, Kind kind, Field field) {
        return strings.find(prefix + "." + kind.id())
                .filter(pattern ->
                        pattern.contains("{" + field.name() + "}") || pattern.contains("{" + field.name() + ":"))
                .isPresent();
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

    private static boolean isComplete(String part, Entry entry) {
        return !Strings.fill(part, name -> entry.fields().containsKey(name.split(":", -1)[0]) ? "" : null)
                .contains("{");
    }

    private String words(String placeholder, Kind kind, Entry entry) {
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
