package tomewright.model;

import org.jspecify.annotations.Nullable;
import tomewright.problem.Position;

/** Where a link or an image leads. Readers give a {@link Mention}; linking leaves only {@link Web} and {@link Site}. */
public sealed interface Target {
    /** An address on another host, with a scheme that is safe to follow. */
    record Web(String url) implements Target {}

    /**
     * A place in the site.
     *
     * @param address from the site's root; a folder's ends with a slash
     * @param suffix a query string or a fragment with its mark, or nothing
     * @param entry whether the address is an entry's page
     */
    record Site(String address, String suffix, boolean entry) implements Target {
        public static Site of(String address) {
            return new Site(address, "", false);
        }
    }

    /** What an author wrote, yet to be looked up. */
    sealed interface Mention extends Target {
        /** The words to show if it leads nowhere and has no label. */
        String name();

        Position position();
    }

    /** An entry by its name; without a kind, an entry of any kind or a page. */
    record Named(
            @Nullable String kind, String name, @Nullable String source, Position position) implements Mention {
        /** Reads {@code Name} or {@code Name|source}. */
        public static Named parse(@Nullable String kind, String text, Position position) {
            String[] parts = text.split("\\|", -1);
            String source = parts.length > 1 && !parts[1].isBlank() ? parts[1].strip() : null;
            return new Named(kind, parts[0].strip(), source, position);
        }
    }

    /** A kind's list, with a query string of filters or none. A project without such entries has no such list. */
    record Filtered(String kind, String query, String name, Position position) implements Mention {}

    /** A label anywhere in the project. */
    record Label(String name, Position position) implements Mention {}

    /** A URL, or a path from the file that holds it: to a source file, with or without its ending, or to an address. */
    record Written(String name, Position position) implements Mention {}
}
