package tomewright.model;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the entry of a file that a translation stands for. */
public final class Counterparts {
    private final List<Draft> originals;
    private final Map<String, Draft> bySlug = new HashMap<>();

    public Counterparts(List<Draft> originals) {
        this.originals = originals;
        originals.forEach(original ->
                bySlug.putIfAbsent(Names.slug(requireNonNullElse(original.slug(), original.name())), original));
        originals.forEach(original -> bySlug.putIfAbsent(Names.slug(original.name()), original));
    }

    /** By its slug; or else by its name; or else by its place in the file, unless that is −1. */
    public Optional<Draft> find(@Nullable String slug, String name, int place) {
        return Optional.ofNullable(slug == null ? null : bySlug.get(Names.slug(slug)))
                .or(() -> Optional.ofNullable(bySlug.get(Names.slugOrEmpty(name))))
                .or(() -> Optional.ofNullable(
                        place >= 0 && place < originals.size() && (slug == null || originals.size() == 1)
                                ? originals.get(place)
                                : null));
    }
}
