package tomewright.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tomewright.model.Draft;
import tomewright.model.Entry;
import tomewright.model.Source;

/** The steps of linking that depend on one entry alone, kept from one linking of a project to the next. */
public final class LinkCache {
    private record Completed(Draft draft, Entry entry) {}

    private record Placed(Entry completed, Outlined<Entry> outlined) {}

    private final Map<String, OneLanguage> byLanguage = new HashMap<>();

    OneLanguage in(String language) {
        return byLanguage.computeIfAbsent(language, none -> new OneLanguage());
    }

    static final class OneLanguage {
        private final Map<Entry.Id, Completed> completed = new ConcurrentHashMap<>();
        private final Map<Entry.Id, Placed> placed = new ConcurrentHashMap<>();

        /** What the very same draft gave before, if that is known. A draft that was read again is another object. */
        @SuppressWarnings("ReferenceEquality")
        Optional<Entry> completed(Entry.Id id, Draft draft, @Nullable Source source) {
            Completed known = completed.get(id);
            return known != null
                            && known.draft() == draft
                            && Objects.equals(known.entry().source(), source)
                    ? Optional.of(known.entry())
                    : Optional.empty();
        }

        /** Only for an entry that copies nothing and had no problem to report. */
        void keep(Draft draft, Entry entry) {
            completed.put(entry.id(), new Completed(draft, entry));
        }

        @SuppressWarnings("ReferenceEquality")
        Outlined<Entry> outlined(Entry entry, @Nullable String address) {
            Placed known = placed.get(entry.id());
            if (known == null
                    || known.completed() != entry
                    || !Objects.equals(known.outlined().document().address(), address)) {
                known = new Placed(entry, Outline.of(entry.at(address)));
                placed.put(entry.id(), known);
            }
            return known.outlined();
        }
    }
}
