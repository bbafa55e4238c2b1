package tomewright.link;

import java.util.List;
import java.util.Set;
import tomewright.model.Entry;
import tomewright.problem.Position;

/**
 * A page or an entry with its prose linked.
 *
 * @param referred the addresses of the entries that it links to or embeds
 * @param embeds the entries that it shows in place, each with where it asks for that
 */
record Resolved<T>(T document, Set<String> referred, List<Embed> embeds) {
    record Embed(Entry.Id entry, Position position) {}
}
