package tomewright.model;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * All that the sources say, not yet linked, in the order of their paths.
 *
 * @param labels those that stand before an entry in a file that is no page
 * @param copied the paths in the content of the files that are no sources
 * @param sources those that files declare for themselves
 * @param lenient the paths in the project of other tools' files, where what is missing is only a warning
 */
public record Manuscript(
        List<Draft> drafts,
        List<Page> pages,
        List<EntryLabel> labels,
        List<String> copied,
        List<Source> sources,
        List<String> lenient) {
    public record EntryLabel(Block.Label label, Draft entry) {}

    public static Manuscript ofCopy(String path) {
        return new Manuscript(List.of(), List.of(), List.of(), List.of(path), List.of(), List.of());
    }

    public static Manuscript join(Collection<Manuscript> parts) {
        return new Manuscript(
                all(parts, Manuscript::drafts),
                all(parts, Manuscript::pages),
                all(parts, Manuscript::labels),
                all(parts, Manuscript::copied),
                all(parts, Manuscript::sources),
                all(parts, Manuscript::lenient));
    }

    private static <T> List<T> all(Collection<Manuscript> parts, Function<Manuscript, List<T>> things) {
        return parts.stream().flatMap(part -> things.apply(part).stream()).toList();
    }
}
