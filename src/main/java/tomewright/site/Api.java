package tomewright.site;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Kind;
import tomewright.link.Shelf;
import tomewright.model.Entry;
import tomewright.model.Source;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/** The JSON API. Every {@code url} in it is from the root of the site. */
final class Api {
    private static final String ROOT = "api/";
    static final String OVERVIEW = ROOT + "index.json";

    record Overview(
            String title,
            String language,
            List<KindSummary> kinds,
            List<Source> sources,
            Map<String, String> schemas) {}

    record KindSummary(String kind, String plural, String name, int count, String url, String api) {}

    record EntrySummary(
            String kind, String name, String slug, @Nullable String source, String url, String api, String summary) {}

    /** The links in {@code html} are relative to {@code url}. */
    record Details(
            String kind,
            String name,
            String slug,
            @Nullable String source,
            String url,
            Map<String, Object> fields,
            String html) {}

    private final Site site;

    Api(Site site) {
        this.site = site;
    }

    void writeOverview(Output.Sink sink) {
        Map<String, String> schemas = new LinkedHashMap<>();
        site.compendium().project().kinds().all().forEach(kind -> schemas.put(kind.id(), Schemas.fileOf(kind)));
        List<KindSummary> kinds = site.compendium().shelves().stream()
                .map(shelf -> new KindSummary(
                        shelf.kind().id(),
                        shelf.kind().plural(),
                        site.wording().plural(shelf.kind()),
                        shelf.entries().size(),
                        shelf.kind().address(),
                        fileOf(shelf)))
                .toList();
        sink.put(
                OVERVIEW,
                JsonBytes.of(new Overview(
                        site.compendium().project().title(),
                        site.languages().tag(),
                        kinds,
                        site.compendium().sources(),
                        schemas)));
    }

    void writeShelf(Shelf shelf, Output.Sink sink) {
        List<EntrySummary> entries = shelf.entries().stream()
                .map(site.compendium()::entry)
                .map(entry -> new EntrySummary(
                        entry.kind(),
                        entry.name(),
                        entry.slug(),
                        sourceOf(entry),
                        entry.url(),
                        fileOf(entry),
                        site.wording().summary(shelf.kind(), entry)))
                .toList();
        sink.put(fileOf(shelf), JsonBytes.of(entries));
    }

    void writeEntry(Entry entry, String html, Output.Sink sink) {
        Kind kind = site.compendium().kind(entry);
        var values = new ApiValues(site.wording());
        Map<String, Object> fields = new LinkedHashMap<>();
        entry.fields().forEach((name, value) -> fields.put(name, values.of(kind.field(name), value)));
        sink.put(
                fileOf(entry),
                JsonBytes.of(new Details(
                        entry.kind(), entry.name(), entry.slug(), sourceOf(entry), entry.url(), fields, html)));
    }

    static String fileOf(Shelf shelf) {
        return ROOT + shelf.kind().address() + "index.json";
    }

    static String fileOf(Entry entry) {
        return ROOT + entry.url().substring(0, entry.url().length() - 1) + ".json";
    }

    private static @Nullable String sourceOf(Entry entry) {
        return entry.source() == null ? null : entry.source().id();
    }
}
