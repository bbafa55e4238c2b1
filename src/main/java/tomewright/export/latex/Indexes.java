package tomewright.export.latex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Collation;
import tomewright.language.Wording;
import tomewright.link.Compendium;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.model.Names;

/** Writes each kind's indexes, and then the index by name. They are sorted here, so LaTeX only fills in the pages. */
final class Indexes {
    private static final String NO_LETTER = "#";

    private final Press press;
    private final Compendium compendium;
    private final Wording wording;

    Indexes(Press press) {
        this.press = press;
        this.compendium = press.volume().compendium();
        this.wording = press.sheets().wording();
    }

    Tex write(List<Shelf> shelves) {
        Stream<Views.OfIndex> byField = shelves.stream()
                .flatMap(shelf -> shelf.kind().indexes().stream().map(field -> byField(shelf, field)));
        return Tex.join(Stream.concat(byField, Stream.of(byName()))
                .filter(index -> !index.headings().isEmpty())
                .map(index -> press.render("index", index)));
    }

    private Views.OfIndex byField(Shelf shelf, Field field) {
        Kind kind = shelf.kind();
        Wording words = wording.of(kind);
        Set<String> shared = sharedNames(shelf);
        return new Views.OfIndex(
                press.strings()
                        .format("book.index_by", Map.of("kind", wording.plural(kind), "field", words.label(field))),
                shelf.indexes().stream()
                        .filter(index -> index.field().equals(field))
                        .map(index -> new Views.Heading(
                                words.title(field, index.value().value()),
                                press.places().mark(index.address()),
                                groups(kind, index, shared)))
                        .toList());
    }

    private List<Views.Group> groups(Kind kind, Shelf.Index index, Set<String> shared) {
        return index.listing().groups().stream()
                .map(group -> new Views.Group(
                        group.field() == null ? "" : press.sheets().listings().title(kind, group),
                        group.entries().stream()
                                .map(compendium::entry)
                                .map(entry -> line(
                                        entry.name(),
                                        shared.contains(entry.name()) ? sourceOf(entry) : "",
                                        entry.url()))
                                .toList()))
                .toList();
    }

    private Views.OfIndex byName() {
        List<Views.Line> lines = new ArrayList<>();
        for (Shelf shelf : press.volume().shelves()) {
            Set<String> shared = sharedNames(shelf);
            for (Entry.Id id : shelf.entries()) {
                Entry entry = compendium.entry(id);
                String source = shared.contains(entry.name()) ? sourceOf(entry) : "";
                String note = wording.singular(shelf.kind())
                        + (source.isEmpty() ? "" : press.strings().comma() + source);
                lines.add(line(entry.name(), note, entry.url()));
                entry.aliases().forEach(alias -> lines.add(line(alias, entry.name(), entry.url())));
            }
        }
        press.volume().pages().forEach(page -> lines.add(line(page.title(), "", page.address())));
        Map<String, List<Views.Line>> byLetter = new Collation(press.strings().language())
                .sorted(lines, Views.Line::name, Comparator.comparing(Views.Line::note)).stream()
                        .collect(Collectors.groupingBy(
                                line -> letter(line.name()), LinkedHashMap::new, Collectors.toList()));
        return new Views.OfIndex(
                press.strings().get("book.index"),
                byLetter.entrySet().stream()
                        .map(letter -> new Views.Heading(
                                letter.getKey(), Tex.NONE, List.of(new Views.Group("", letter.getValue()))))
                        .toList());
    }

    /** The names that only a source tells apart. */
    private Set<String> sharedNames(Shelf shelf) {
        Set<String> seen = new HashSet<>();
        return shelf.entries().stream()
                .map(id -> compendium.entry(id).name())
                .filter(name -> !seen.add(name))
                .collect(Collectors.toSet());
    }

    private static String sourceOf(Entry entry) {
        return entry.source() == null ? "" : entry.source().shortName();
    }

    private static Views.Line line(String name, String note, String address) {
        return new Views.Line(name, note, Places.key(address, ""));
    }

    /** Digits, signs and ideographs share one heading. */
    private static String letter(String name) {
        int first = Names.slugOrEmpty(name).codePoints().findFirst().orElse(' ');
        return Character.isLetter(first) && !Character.isIdeographic(first)
                ? Character.toString(Character.toUpperCase(first))
                : NO_LETTER;
    }
}
