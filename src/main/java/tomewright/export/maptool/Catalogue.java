package tomewright.export.maptool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Strings;
import tomewright.language.Wording;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.model.Source;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** The data that the macros read: an index, and for each kind its rows and its entries. */
final class Catalogue {
    /** MapTool ends a macro whose loop goes on for longer. */
    private static final int LONGEST_LOOP = 10_000;

    private final Volume volume;
    private final Sheets sheets;
    private final Places places;
    private final Namespace namespace;
    private final Strings strings;

    /** The macros under {@code onInit} are the author's. */
    record Index(
            String prefix,
            String frame,
            String url,
            List<String> onInit,
            Map<String, String> words,
            Menu menu,
            Map<String, Listed> kinds) {}

    /** A kind, with the paths of its two files and the lists of its form. */
    record Listed(String label, String url, String rows, String entries, List<Menu> filters, Menu orders) {}

    /** The ids are by lower-case name, by alias and by id. */
    record Entries(Map<String, String> ids, Map<String, Whole> entries) {}

    /** An entry. Its words are HTML. */
    record Whole(
            String id,
            String kind,
            String name,
            String source,
            String license,
            String url,
            Map<String, Object> fields,
            String text,
            Token token) {}

    Catalogue(Volume volume, Sheets sheets, Places places, Namespace namespace) {
        this.volume = volume;
        this.sheets = sheets;
        this.places = places;
        this.namespace = namespace;
        this.strings = volume.project().strings();
    }

    void write(Library library, List<String> onInit) {
        Map<String, Listed> kinds = new LinkedHashMap<>();
        volume.shelves().forEach(shelf -> kinds.put(Inert.key(shelf.kind().id()), write(shelf, library)));
        var menu = new Menu(
                "kind",
                Inert.label(strings.get("field.kind")),
                kinds.values().stream().map(Listed::label).toList(),
                List.copyOf(kinds.keySet()));
        var words = new TreeMap<>(Map.of(
                "name", Inert.label(strings.get("field.name")), "empty", Inert.label(strings.get("list.empty"))));
        library.put(
                Library.OURS + "index.json",
                AsciiJson.of(new Index(
                        namespace.prefix(), Inert.label(volume.title()), url(""), onInit, words, menu, kinds)));
    }

    private Listed write(Shelf shelf, Library library) {
        Kind kind = shelf.kind();
        Wording words = sheets.wording().of(kind);
        List<Entry> entries =
                shelf.entries().stream().map(volume.compendium()::entry).toList();
        if (entries.size() >= LONGEST_LOOP) {
            volume.losses()
                    .add(
                            "find and pick need MapTool's limit on loops raised for a kind with so many entries",
                            words.plural(kind));
        }
        var rows = new Rows(kind, entries, words);
        String folder = Library.OURS + places.stem(kind.address());
        library.put(folder + "/rows.json", AsciiJson.of(rows.all(this::id)));
        library.put(folder + "/entries.json", AsciiJson.of(entries(entries)));
        return new Listed(
                Inert.label(words.plural(kind)),
                url(kind.address()),
                folder + "/rows.json",
                folder + "/entries.json",
                rows.filters(),
                rows.orders());
    }

    private Entries entries(List<Entry> entries) {
        Map<String, String> ids = new TreeMap<>();
        Map<String, Whole> wholes = new LinkedHashMap<>();
        for (Entry entry : entries) {
            ids.put(id(entry), id(entry));
            ids.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), id(entry));
            wholes.put(id(entry), whole(entry));
        }
        entries.forEach(entry ->
                entry.aliases().forEach(alias -> ids.putIfAbsent(alias.toLowerCase(Locale.ROOT), id(entry))));
        return new Entries(ids, wholes);
    }

    private Whole whole(Entry entry) {
        Kind kind = volume.compendium().kind(entry);
        Source source = entry.source();
        Map<String, Object> fields = new LinkedHashMap<>();
        entry.fields().forEach((name, value) -> {
            if (!kind.field(name).type().isLong() && !(value instanceof Value.Picture)) {
                fields.put(
                        Inert.key(name),
                        value(kind.field(name), value, sheets.wording().of(kind)));
            }
        });
        return new Whole(
                id(entry),
                Inert.key(kind.id()),
                Inert.html(entry.name()),
                source == null ? "" : Inert.html(source.name()),
                source == null ? "" : Inert.html(source.license()),
                url(entry.url()),
                fields,
                new BareHtml(volume, sheets).of(entry),
                Token.of(entry, sheets.of(entry).subtitle(), places, namespace));
    }

    /** What a macro would reckon with is a number, and so is a flag, since macros have no other truth. */
    private static Object value(Field field, Value value, Wording words) {
        Value meaning = value.meaning();
        if (value instanceof Value.Items list) {
            return list.items().stream()
                    .map(item -> value(field.single(), item, words))
                    .toList();
        } else if (value instanceof Value.Flag flag) {
            return flag.value() ? 1 : 0;
        } else if (value instanceof Stat.Abilities abilities) {
            Map<String, Integer> scores = new LinkedHashMap<>();
            abilities.scores().forEach((ability, score) -> scores.put(Stat.word(ability), score.score()));
            return scores;
        } else if (meaning instanceof Value.Numeric
                || meaning instanceof Stat.Challenge
                || meaning instanceof Stat.ArmorClass
                || meaning instanceof Stat.HitPoints) {
            return JsonBytes.number(Facet.of(field, value).get(0).rank());
        }
        return Inert.html(words.text(field, value));
    }

    private String id(Entry entry) {
        return places.stem(entry.url());
    }

    private String url(String address) {
        return namespace.url(places.page(address).orElseThrow());
    }
}
