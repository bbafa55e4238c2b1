package tomewright.language;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.model.Entry;
import tomewright.model.Value;

/** The strings that a site asks of one language: the interface, and the kinds, fields and choices of its entries. */
public final class Needs {
    /** Keys that count only when an entry uses them, or that hold no words. */
    private static final Pattern NOT_INTERFACE = Pattern.compile(
            "(?:kind|field|choice|ability|skill|subtitle|summary|measure|parts|vocabulary|fivetools)\\..*");

    private static final Pattern IN_SITE = Pattern.compile("(?i)site/.*");

    private final Strings strings;
    private final boolean main;
    private final Terms terms;
    private final Set<String> builtIn;
    private final Set<String> own;
    private final Map<String, Boolean> met = new LinkedHashMap<>();

    /** A project's definitions are in its {@code main} language, which therefore needs no strings for them. */
    public Needs(Strings strings, boolean main, Kinds kinds, Collection<Entry> entries) {
        this.strings = strings;
        this.main = main;
        this.terms = new Terms(strings);
        this.builtIn = strings.english().stream()
                .filter(Phrase::isBuiltIn)
                .map(Phrase::stem)
                .collect(Collectors.toSet());
        this.own = strings.ownPhrases().stream().map(Phrase::stem).collect(Collectors.toSet());
        entries.forEach(entry -> entry(kinds.get(entry.kind()), entry));
        need("field.name");
        strings.english().stream()
                .filter(phrase -> !IN_SITE.matcher(phrase.position().path()).matches())
                .map(Phrase::stem)
                .filter(key -> !NOT_INTERFACE.matcher(key).matches())
                .forEach(key -> met.put(key, own.contains(key)));
    }

    public int count() {
        return met.size();
    }

    /** The keys that the language has no string for, those of the entries first. English lacks nothing. */
    public List<String> missing() {
        return met.entrySet().stream()
                .filter(need -> !need.getValue() && !strings.isEnglish())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void entry(Kind kind, Entry entry) {
        name("kind." + kind.id() + ".one", kind.label());
        name("kind." + kind.id() + ".other", kind.plural());
        for (String sentence : List.of("subtitle." + kind.id(), "summary." + kind.id())) {
            if (strings.find(sentence).isPresent()) {
                met.put(sentence, own.contains(sentence));
            }
        }
        if (entry.source() != null) {
            need("field.source");
        }
        entry.fields()
                .forEach((name, value) -> kind.find(name).ifPresent(field -> {
                    label(kind, field);
                    value(field, value);
                }));
    }

    private void label(Kind kind, Field field) {
        String particular = "kind." + kind.id() + ".field." + field.name();
        String key = own.contains(particular) || builtIn.contains(particular) ? particular : "field." + field.name();
        if (field.label() == null) {
            need(key);
        } else {
            name(key, field.label());
        }
    }

    private void value(Field field, Value value) {
        if (value instanceof Value.Items list) {
            list.items().forEach(item -> value(field.single(), item));
        } else if (value instanceof Value.Parts parts) {
            parts.parts().forEach((key, part) -> value(field.part(key), part));
        } else if (value instanceof Value.Ranks ranks) {
            ranks.ranks().keySet().forEach(name -> choice(field, name, true));
        } else if (value instanceof Value.Choice choice) {
            choice(field, choice.id(), field.rules().values().contains(choice.id()));
        } else if (value instanceof Value.Numeric && builtIn.contains("measure." + field.name())) {
            need("measure." + field.name());
        }
    }

    /** A choice that neither a definition nor English lists is an author's free text. */
    private void choice(Field field, String id, boolean listed) {
        terms.key(field, id)
                .or(() -> terms.keys(field, id).findFirst().filter(key -> listed))
                .ifPresent(this::need);
    }

    private void name(String key, String given) {
        if (!main || strings.isStockName(key, given)) {
            met.put(key, strings.translates(key, given));
        }
    }

    private void need(String key) {
        if (!main || strings.find(key).isPresent()) {
            met.put(key, own.contains(key));
        }
    }
}
