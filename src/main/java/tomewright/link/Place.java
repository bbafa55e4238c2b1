package tomewright.link;

import org.jspecify.annotations.Nullable;
import tomewright.model.Target;

/** A page, an entry's page or a file of the site, with what a link to it needs. */
record Place(String address, String title, boolean entry, Anchors anchors) {
    static Place ofFile(String address) {
        return generated(address, address);
    }

    static Place generated(String address, String title) {
        return new Place(address, title, false, new Anchors());
    }

    Target.Site target() {
        return new Target.Site(address, "", entry);
    }

    Target.Site target(@Nullable String anchor) {
        return anchor == null ? target() : new Target.Site(address, "#" + anchor, entry);
    }

    /** Whether this is a page, and not a file that is published as it is. */
    boolean isPage() {
        return address.isEmpty() || address.endsWith("/");
    }
}
