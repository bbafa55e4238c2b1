package tomewright.link;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.model.Target;

/** A page, an entry's page or a file of the site, with what a link to it needs. */
record Place(String address, String title, boolean entry, Set<String> anchors) {
    static Place ofFile(String address) {
        return new Place(address, address, false, Set.of());
    }

    Target.Site target() {
        return new Target.Site(address, "", entry);
    }

    Target.Site target(@Nullable String anchor) {
        return anchor == null ? target() : new Target.Site(address, "#" + anchor, entry);
    }

    /** The anchor that a fragment names. Tools differ in where they put hyphens, so those need not match. */
    Optional<String> anchor(String fragment) {
        String slug = Names.slug(fragment);
        String bare = slug.replace("-", "");
        return anchors.contains(slug)
                ? Optional.of(slug)
                : anchors.stream()
                        .filter(id -> id.replace("-", "").equals(bare))
                        .findFirst();
    }
}
