package tomewright.language;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;

/**
 * Finds the string for a choice: {@code choice.FIELD.ID}, or else the same id among the strings that
 * {@code vocabulary.FIELD} names, which several fields share.
 */
final class Terms {
    /** "darkvision 60 ft." or "passive Perception 12". */
    private static final Pattern MEASURED = Pattern.compile("(\\D+) (\\d{1,6})( (?:ft\\.?|feet))?");

    private final Strings strings;
    private final Map<FieldType, Map<String, Known>> known = new EnumMap<>(FieldType.class);

    Terms(Strings strings) {
        this.strings = strings;
        for (FieldType type : FieldType.values()) {
            known.put(type, new ConcurrentHashMap<>());
        }
    }

    /** The keys that may hold a choice's words, the most particular first. */
    Stream<String> keys(Field field, String id) {
        Stream<String> shared = Stream.of(field.name(), Stat.word(field.type()))
                .flatMap(name -> strings.find("vocabulary." + name).stream())
                .flatMap(prefixes -> Arrays.stream(prefixes.split(",", -1)))
                .map(prefix -> prefix.strip() + "." + id);
        return Stream.concat(Stream.of("choice." + field.name() + "." + id), shared);
    }

    String choice(Field field, Value.Choice choice) {
        return choice.translated()
                ? choice.spelling()
                : find(field, choice.id()).orElse(choice.spelling());
    }

    /** Empty where built-in English would only repeat the id, so that an author's own spelling stands. */
    Optional<String> find(Field field, String id) {
        return known(field).choices.get(id);
    }

    /** The form of a choice that agrees with another in gender: the string {@code KEY.GENDER}, if there is one. */
    Optional<String> agreeing(Field field, Value.Choice choice, Field nounField, Value.Choice noun) {
        if (choice.translated()) {
            return Optional.empty();
        }
        return strings.find("gender." + nounField.name() + "." + noun.id())
                .or(() -> strings.find("gender." + nounField.name()))
                .flatMap(gender -> key(field, choice.id()).flatMap(key -> strings.find(key + "." + gender)));
    }

    /** Free text, translated if its field has a vocabulary and it is one of those terms, perhaps with a measure. */
    String recognised(Field field, String text) {
        Memo<String, String> texts = known(field).texts;
        return texts == null ? text : texts.get(text);
    }

    private Optional<String> measured(Field field, String text) {
        Matcher parts = MEASURED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int amount = Integer.parseInt(parts.group(2));
        String measure = parts.group(3) == null ? strings.number(amount) : strings.count("short.feet", amount);
        return translated(field, parts.group(1)).map(term -> strings.pair(term, measure));
    }

    private Optional<String> translated(Field field, String text) {
        return key(field, Names.key(text))
                .filter(key -> !strings.isBuiltInEnglish(key))
                .map(strings::get);
    }

    /** The first key that the language has itself, or else the first that it inherits. */
    Optional<String> key(Field field, String id) {
        return known(field).keys.get(id);
    }

    private Optional<String> search(Field field, String id) {
        return keys(field, id)
                .filter(strings::own)
                .findFirst()
                .or(() -> keys(field, id)
                        .filter(key -> strings.find(key).isPresent())
                        .findFirst());
    }

    private Known known(Field field) {
        Map<String, Known> byName = requireNonNull(known.get(field.type()));
        Known words = byName.get(field.name());
        return words == null ? byName.computeIfAbsent(field.name(), name -> new Known(field)) : words;
    }

    /** What has been found for the fields of one name and type, since every entry asks for the same few words. */
    private final class Known {
        private final Memo<String, Optional<String>> keys;
        private final Memo<String, Optional<String>> choices;
        private final @Nullable Memo<String, String> texts;

        Known(Field field) {
            keys = new Memo<>(id -> search(field, id));
            choices = new Memo<>(id ->
                    key(field, id).filter(key -> !strings.repeats(key, id)).map(strings::get));
            boolean hasVocabulary = field.type() != FieldType.REFERENCE
                    && strings.find("vocabulary." + field.name()).isPresent();
            texts = hasVocabulary
                    ? new Memo<>(text -> translated(field, text)
                            .or(() -> measured(field, text))
                            .orElse(text))
                    : null;
        }
    }
}
