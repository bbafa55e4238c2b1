package tomewright.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Target;

/** Lists of entries as plain tables, and their titles. */
public final class Listings {
    private final Volume volume;
    private final Strings strings;
    private final Wording wording;

    Listings(Volume volume, Wording wording) {
        this.volume = volume;
        this.strings = volume.project().strings();
        this.wording = wording;
    }

    /** A table for each group, under its title, with links to the entries that are exported. */
    public List<Block> tables(Block.Listing whole) {
        Block.Listing listing = volume.within(whole);
        Kind kind = volume.project().kinds().get(listing.kind());
        Wording words = wording.of(kind);
        List<Field> columns = listing.columns().stream().map(kind::field).toList();
        List<Block.Cell> head = Stream.concat(Stream.of(kind.field("name")), columns.stream())
                .map(field -> Layouts.cell(Inline.text(words.label(field)), true))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (Block.Listing.Group group : listing.groups()) {
            if (group.field() != null) {
                blocks.add(new Block.Rubric(Inline.text(title(kind, group))));
            }
            List<List<Block.Cell>> rows = group.entries().stream()
                    .map(id -> row(volume.compendium().entry(id), columns, words))
                    .toList();
            blocks.add(new Block.Table(List.of(), List.of(head), rows));
        }
        return blocks;
    }

    private static List<Block.Cell> row(Entry entry, List<Field> columns, Wording words) {
        List<Block.Cell> cells = new ArrayList<>(List.of(Layouts.cell(link(entry), false)));
        columns.forEach(field -> cells.add(Layouts.cell(Inline.text(words.cell(field, entry)), false)));
        return cells;
    }

    /** The title of a group that has a field: "Level 3". */
    public String title(Kind kind, Block.Listing.Group group) {
        return group.value() == null
                ? strings.get("list.others")
                : wording.of(kind).title(kind.field(requireNonNull(group.field())), group.value());
    }

    /** The title of an index: "Spells: Wizard". */
    public String title(Kind kind, Shelf.Index index) {
        return strings.format(
                "list.index",
                Map.of(
                        "kind",
                        wording.plural(kind),
                        "value",
                        wording.of(kind).title(index.field(), index.value().value())));
    }

    public static List<Inline> link(Entry entry) {
        return List.of(new Inline.Link(new Target.Site(entry.url(), "", true), Inline.text(entry.name())));
    }
}
