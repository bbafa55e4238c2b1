package tomewright.model;

import java.util.List;

/** A book or other origin of entries. What its declaration leaves out is empty, but it always has a name. */
public record Source(
        String id,
        String name,
        String abbreviation,
        List<String> authors,
        String version,
        String url,
        String license,
        String attribution) {

    /** A source that entries name and the settings do not. */
    public static Source undeclared(String id) {
        return new Source(id, id, "", List.of(), "", "", "", "");
    }

    public String slug() {
        return Names.slug(id);
    }

    /** What to call it where room is short. */
    public String shortName() {
        return abbreviation.isEmpty() ? name : abbreviation;
    }
}
