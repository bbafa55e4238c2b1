package tomewright.model;

import java.util.List;
import java.util.function.Function;

/**
 * All that the sources say, not yet linked, in the order of their paths.
 *
 * @param labels those that stand before an entry in a file that is no page
 * @param copied the paths in the content of the files that are no sources
 */
public record Manuscript(List<Draft> drafts, List<Page> pages, List<EntryLabel> labels, List<String> copied) {
    public record EntryLabel(Block.Label label, Draft entry) {}

    public static Manuscript join(List<Manuscript> parts) {
        return new Manuscript(
                all(parts, Manuscript::drafts),
                all(parts, Manuscript::pages),
                all(parts, Manuscript::labels),
                all(parts, Manuscript::copied));
    }

    private static <T> List<T> all(List<Manuscript> parts, Function<Manuscript, List<T>> things) {
        return parts.stream().flatMap(part -> things.apply(part).stream()).toList();
    }
}
