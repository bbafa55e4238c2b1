package tomewright.language;

import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;

/** The order of names in one language. Numbers in names count as numbers in all of them. */
public final class Collation {
    private record Keyed<T>(T item, String key) {}

    /** English needs no more than folded accents, which is much quicker. */
    private final @Nullable Collator collator;

    public Collation(String language) {
        Locale locale = Locale.forLanguageTag(language);
        this.collator = locale.getLanguage().equals("en") ? null : Collator.getInstance(locale);
        if (collator != null) {
            collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        }
    }

    /** The items by name, and those of one name in another order. */
    public <T> List<T> sorted(Collection<T> items, Function<T, String> name, Comparator<T> among) {
        return items.stream()
                .map(item -> new Keyed<>(item, key(name.apply(item))))
                .sorted(Comparator.comparing((Keyed<T> keyed) -> keyed.key()).thenComparing(Keyed::item, among))
                .map(Keyed::item)
                .toList();
    }

    /** Text that sorts as the name does. A collator ignores spaces, so a digit stands for them: words sort one by one. */
    public String key(String name) {
        if (collator == null) {
            return Names.sortKey(name);
        }
        byte[] key = collator.getCollationKey(Names.padded(name.strip()).replace(' ', '0'))
                .toByteArray();
        return new String(key, StandardCharsets.ISO_8859_1);
    }
}
