package tomewright.scaffold;

import tomewright.kind.Kind;
import tomewright.link.Addresses;
import tomewright.model.Names;

/** The ways of writing an entry's file. */
public enum Style {
    MARKDOWN("md"),
    YAML("yaml"),
    RST("rst");

    private final String ending;

    Style(String ending) {
        this.ending = ending;
    }

    /** Where a new entry's file goes, as a path in the content. Windows keeps some names for its devices. */
    public String pathFor(Kind kind, String name) {
        String slug = Names.slug(name);
        return kind.address() + slug + (Addresses.isAllowed(slug) ? "" : "-entry") + "." + ending;
    }
}
