package tomewright.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.link.Compendium;
import tomewright.model.Source;
import tomewright.output.Digests;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/**
 * Writes the search index: a small {@code index.json}, and shards that are named by their content, so that a query
 * fetches only what it needs and a browser may keep them for good.
 */
public final class SearchWriter {
    private static final String FOLDER = "search/";

    /** Terms that begin with the same few characters share a shard, so a word's completions cost no further fetch. */
    private static final int KEY_LENGTH = 3;

    private static final int TERM_SHARD_SIZE = 8_000;
    private static final int TEXT_SHARD_SIZE = 12_000;

    /** Snippets are taken from this much of a passage. */
    private static final int STORED_TEXT = 20_000;

    record Root(
            String language,
            int count,
            Map<String, Postings.Statistics> fields,
            List<String> kinds,
            List<@Nullable String> sources,
            List<String> sourceSlugs,
            String names,
            Shards<String> terms,
            Shards<Integer> texts) {}

    /** Where each shard begins, and its file's name. */
    record Shards<T>(List<T> starts, List<String> files) {
        Shards() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    /** For each document its name, kind and source. A later section of a page has no name. Aliases are by document. */
    record Catalogue(
            List<String> names, List<Integer> kinds, List<Integer> sources, Map<Integer, List<String>> aliases) {}

    private final Compendium compendium;
    private final Output.Sink sink;

    private SearchWriter(Compendium compendium, Output.Sink sink) {
        this.compendium = compendium;
        this.sink = sink;
    }

    public static Output.Part part(Compendium compendium) {
        return new Output.Part(List.of(FOLDER + "index.json", FOLDER + "shards/"), sink -> {
            try {
                new SearchWriter(compendium, sink).write();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void write() throws IOException {
        List<Passage> passages = new Passages(compendium).all();
        List<String> kinds = Stream.concat(
                        compendium.shelves().stream().map(shelf -> shelf.kind().id()), Stream.of(Passage.PAGE))
                .toList();
        List<@Nullable String> sources = new ArrayList<>(Collections.singleton(null));
        List<String> slugs = new ArrayList<>(List.of(""));
        for (Source source : compendium.sources()) {
            sources.add(source.id());
            slugs.add(source.slug());
        }
        try (var analyzer = new RulesAnalyzer(compendium.project().languages().tag())) {
            Postings postings = LuceneIndex.postings(passages, analyzer);
            Map<String, Postings.Statistics> fields = new LinkedHashMap<>();
            for (String field : LuceneIndex.TEXT_FIELDS) {
                fields.put(field, postings.statistics(field));
            }
            String names = shard(catalogue(passages, kinds, sources));
            var root = new Root(
                    analyzer.language(),
                    passages.size(),
                    fields,
                    kinds,
                    sources,
                    slugs,
                    names,
                    termShards(postings.terms()),
                    textShards(passages));
            sink.put(FOLDER + "index.json", JsonBytes.of(root));
        }
    }

    private static Catalogue catalogue(List<Passage> passages, List<String> kinds, List<@Nullable String> sources) {
        Map<@Nullable String, Integer> sourceNumbers = new HashMap<>();
        sources.forEach(source -> sourceNumbers.put(source, sourceNumbers.size()));
        var catalogue = new Catalogue(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        for (Passage passage : passages) {
            if (passage.names().size() > 1) {
                catalogue
                        .aliases()
                        .put(
                                catalogue.names().size(),
                                passage.names().subList(1, passage.names().size()));
            }
            catalogue.names().add(passage.names().isEmpty() ? "" : passage.title());
            catalogue.kinds().add(kinds.indexOf(passage.kind()));
            catalogue
                    .sources()
                    .add(sourceNumbers.getOrDefault(
                            passage.source() == null ? null : passage.source().id(), 0));
        }
        return catalogue;
    }

    private Shards<String> termShards(List<Postings.Term> terms) {
        List<List<Postings.Term>> groups = List.copyOf(terms.stream()
                .collect(Collectors.groupingBy(SearchWriter::key, TreeMap::new, Collectors.toList()))
                .values());
        Shards<String> shards = new Shards<>();
        for (Run run : runs(
                groups, group -> group.stream().mapToInt(Postings.Term::size).sum(), TERM_SHARD_SIZE)) {
            Map<String, Map<String, String>> content = new LinkedHashMap<>();
            groups.subList(run.from(), run.to())
                    .forEach(group -> group.forEach(term -> content.put(term.text(), term.byField())));
            shards.starts().add(key(groups.get(run.from()).get(0)));
            shards.files().add(shard(content));
        }
        return shards;
    }

    private Shards<Integer> textShards(List<Passage> passages) {
        List<List<String>> texts = passages.stream()
                .map(passage -> List.of(passage.url(), passage.summary(), start(passage.text(), STORED_TEXT)))
                .toList();
        Shards<Integer> shards = new Shards<>();
        for (Run run :
                runs(texts, text -> text.stream().mapToInt(String::length).sum(), TEXT_SHARD_SIZE)) {
            shards.starts().add(run.from());
            shards.files().add(shard(texts.subList(run.from(), run.to())));
        }
        return shards;
    }

    private record Run(int from, int to) {}

    /** Cuts a list into runs that stay within a size. An item that is larger has a run to itself. */
    private static <T> List<Run> runs(List<T> items, ToIntFunction<T> size, int limit) {
        List<Run> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < items.size(); from = to) {
            int total = size.applyAsInt(items.get(to++));
            while (to < items.size() && (total += size.applyAsInt(items.get(to))) <= limit) {
                to++;
            }
            runs.add(new Run(from, to));
        }
        return runs;
    }

    private static String key(Postings.Term term) {
        return start(term.text(), KEY_LENGTH);
    }

    /** The first code points of a text. */
    private static String start(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(
                        0, text.offsetByCodePoints(0, Math.min(length, text.codePointCount(0, text.length()))));
    }

    private String shard(Object content) {
        byte[] json = JsonBytes.of(content);
        String name = Digests.of(json);
        sink.put(FOLDER + "shards/" + name + ".json", json);
        return name;
    }
}
