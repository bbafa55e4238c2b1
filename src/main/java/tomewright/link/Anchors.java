package tomewright.link;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.model.Names;

/** The ids in one document that links can lead to. Only its {@link Outline} adds to them. */
final class Anchors {
    private final Set<String> ids = new LinkedHashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<String, String> withoutHyphens = new HashMap<>();

    /** Gives a new id for some words. Repeats are numbered as GitHub numbers them. */
    String add(String words) {
        String slug = Names.slug(words);
        String id = slug;
        while (!ids.add(id)) {
            id = slug + "-" + repeats.merge(slug, 1, Integer::sum);
        }
        withoutHyphens.putIfAbsent(id.replace("-", ""), id);
        return id;
    }

    /** The id that a fragment names. Tools differ in where they put hyphens, so those need not match. */
    Optional<String> find(String fragment) {
        String slug = Names.slug(fragment);
        return Optional.ofNullable(ids.contains(slug) ? slug : withoutHyphens.get(slug.replace("-", "")));
    }

    Set<String> ids() {
        return ids;
    }
}
