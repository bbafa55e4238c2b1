package tomewright.model;

import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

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

    /** Whether two entries of one compendium have the same source, or both none. */
    public static boolean areSame(@Nullable Source one, @Nullable Source other) {
        return one == null ? other == null : (other != null && one.id.equals(other.id));
    }

    /** This source, with what it leaves out taken from another account of it. */
    public Source over(Source other) {
        BinaryOperator<String> either = (own, others) -> own.isEmpty() ? others : own;
        return new Source(
                id,
                name.equals(id) ? other.name : name,
                either.apply(abbreviation, other.abbreviation),
                authors.isEmpty() ? other.authors : authors,
                either.apply(version, other.version),
                either.apply(url, other.url),
                either.apply(license, other.license),
                either.apply(attribution, other.attribution));
    }

    public String slug() {
        return Names.slug(id);
    }

    /** What to call it where room is short. */
    public String shortName() {
        return abbreviation.isEmpty() ? name : abbreviation;
    }
}
