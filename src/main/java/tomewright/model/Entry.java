package tomewright.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Position;

/**
 * One spell, creature or other thing of a kind, finished.
 *
 * @param address of its page; null for an inline entry, which has none
 * @param fields in the order of the kind's definition, then those that the kind does not know
 */
public record Entry(
        Id id,
        String kind,
        String name,
        @Nullable Source source,
        @Nullable String address,
        Map<String, Value> fields,
        List<Block> text,
        Position position,
        Translation translation) {

    /** Tells the entries of one compendium apart, inline ones too. */
    public record Id(int number) {
        // A record's own methods are linked at their first use, which a cold build would notice.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Id id && id.number == number;
        }

        @Override
        public int hashCode() {
            return number;
        }
    }

    /** The address of an entry that is known to have a page. */
    public String url() {
        return requireNonNull(address, "an inline entry has no page");
    }

    public String slug() {
        String url = url();
        return url.substring(url.lastIndexOf('/', url.length() - 2) + 1, url.length() - 1);
    }

    public List<String> aliases() {
        return aliasesIn(fields);
    }

    public static List<String> aliasesIn(Map<String, Value> fields) {
        if (fields.get("aliases") instanceof Value.Items aliases) {
            return aliases.items().stream()
                    .filter(Value.Text.class::isInstance)
                    .map(alias -> ((Value.Text) alias).text())
                    .toList();
        }
        return List.of();
    }

    public Entry at(@Nullable String newAddress) {
        return new Entry(id, kind, name, source, newAddress, fields, text, position, translation);
    }

    public Entry withText(List<Block> newText) {
        return new Entry(id, kind, name, source, address, fields, newText, position, translation);
    }

    /** The same entry with all its prose and links rewritten. */
    public Entry rewrite(Rewriter rewriter) {
        Map<String, Value> rewritten = new Value.Parts(fields).rewrite(rewriter).parts();
        return new Entry(id, kind, name, source, address, rewritten, rewriter.blocks(text), position, translation);
    }
}
