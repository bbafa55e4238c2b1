package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.kind.ValueReader;
import tomewright.kind.book.Phrases;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.model.Value;
import tomewright.problem.Excerpt;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Reads the options of a {@code list} of one kind: which entries it admits, and in what order. */
final class Criteria {
    private static final Pattern COMPARISON = Pattern.compile("(?s)([^<>=!≤≥≠]++)(!=|<=|>=|==?|[<>≤≥≠])(.+)");
    private static final Map<String, String> PLAIN_OPERATORS = Map.of("==", "=", "≤", "<=", "≥", ">=", "≠", "!=");
    private static final Pattern DESCENDING = Pattern.compile("(?i)-(.+)|(.+) desc(?:ending)?");
    private static final Pattern QUOTED = Pattern.compile("(?<=[\\s<>=≤≥≠])(?:\"[^\"]*+\"|'[^']*+')");
    private static final Pattern AND = Pattern.compile("(?i)\\sand(?=\\s++[\\w-]++\\s*+[<>=!≤≥≠])");

    /** These say which entry something is, or hold its prose, and no entry has them as values. */
    private static final Set<String> UNLISTED = Set.of("kind", "slug", "copy", Kind.TEXT);

    private final Kind kind;
    private final List<Entry> entries;
    private final Facets facets;
    private final SourceTable sources;
    private final Problems problems;

    Criteria(Kind kind, List<Entry> entries, Facets facets, SourceTable sources, Problems problems) {
        this.kind = kind;
        this.entries = entries;
        this.facets = facets;
        this.sources = sources;
        this.problems = problems;
    }

    List<Condition> conditions(Excerpt where) {
        return parts(where).stream().map(this::condition).toList();
    }

    /** By each field in turn, in game order. An entry without the field comes last. */
    Comparator<Entry> order(Excerpt sort) {
        Comparator<Entry> order = Comparator.comparing(Entry::kind);
        for (Excerpt part : parts(sort)) {
            Matcher descending = DESCENDING.matcher(part.text());
            boolean reversed = descending.matches();
            int name = reversed && descending.group(1) == null ? 2 : 1;
            Field field = field(reversed ? part.slice(descending.start(name), descending.end(name)) : part);
            order = order.thenComparing(by(field, reversed));
        }
        return order;
    }

    private static Comparator<Entry> by(Field field, boolean reversed) {
        record Key(double rank, String words) {}
        Comparator<Key> ascending = Comparator.comparingDouble(Key::rank).thenComparing(Key::words);
        Comparator<Key> direction = reversed ? ascending.reversed() : ascending;
        Map<Entry.Id, Optional<Key>> keys = new HashMap<>();
        return Comparator.comparing(
                entry -> keys.computeIfAbsent(
                                entry.id(),
                                id -> Facet.of(field, entry).stream()
                                        .map(facet -> new Key(facet.rank(), Names.sortKey(facet.key())))
                                        .min(direction))
                        .orElse(null),
                Comparator.nullsLast(direction));
    }

    List<Field> fields(Excerpt names) {
        return parts(names).stream().map(this::field).toList();
    }

    /** A field of the kind, or one that the kind does not know and some of its entries have. */
    Field field(Excerpt name) {
        String id = Names.identifier(name.text());
        return kind.find(id)
                .filter(field -> !UNLISTED.contains(field.name()))
                .or(() -> entries.stream()
                        .flatMap(entry -> entry.fields().keySet().stream())
                        .filter(key -> Names.identifier(key).equals(id))
                        .findFirst()
                        .map(kind::field))
                .orElseThrow(() -> new Rejection(
                        name.start(),
                        kind.plural() + " have no field " + Problem.quote(name.text()) + " for a list to use",
                        Suggestions.remedy(
                                name.text(),
                                kind.fieldNames().stream()
                                        .filter(known -> !UNLISTED.contains(known))
                                        .toList())));
    }

    private Condition condition(Excerpt text) {
        Matcher parts = COMPARISON.matcher(text.text());
        if (!parts.matches() || parts.group(3).isBlank()) {
            throw new Rejection(
                    text.start(),
                    Problem.quote(text.text()) + " is not a condition",
                    "Write a field, one of = != < <= > >=, and a value: level <= 3.");
        }
        Field field = field(text.slice(0, parts.end(1)).strip());
        String operator = PLAIN_OPERATORS.getOrDefault(parts.group(2), parts.group(2));
        Excerpt written = text.from(parts.start(3)).strip();
        Excerpt operand = written.text().matches("\".+\"|'.+'") ? written.slice(1, written.length() - 1) : written;
        Facet wanted = field.name().equals("source") ? source(operand) : value(field, operand);
        if (!operator.equals("=") && !operator.equals("!=") && !wanted.isRanked()) {
            throw new Rejection(
                    operand.start(),
                    Problem.quote(operand.text()) + " has no place in an order, so " + operator
                            + " cannot compare with it",
                    "Use = or !=, or a value that is a number.");
        }
        return new Condition(field, operator, wanted);
    }

    private Facet source(Excerpt name) {
        Source source = sources.find(name.text());
        Facet wanted = Facet.of(requireNonNullElse(source, Source.undeclared(name.text())));
        if (source == null
                && sources.all().stream().noneMatch(other -> other.slug().equals(wanted.key()))) {
            problems.warning(
                    name.start(),
                    "there is no source called " + Problem.quote(name.text()),
                    Suggestions.remedy(
                            name.text(),
                            sources.all().stream().map(Source::id).toList(),
                            "Give a source's id, abbreviation or name."));
        }
        return wanted;
    }

    private Facet value(Field field, Excerpt operand) {
        Value value = ValueReader.plain(new Problems()).read(field.single(), new Node.Scalar(operand));
        Facet wanted = Facet.of(field.single(), value).stream()
                .findFirst()
                .orElseGet(() -> new Facet(Names.key(operand.text()), value, Double.NaN));
        if (value instanceof Value.Ranks ranks) {
            // In "levels <= wizard 3" the name says which of an entry's ranks to compare.
            return new Facet(
                    wanted.key(), value, ranks.ranks().values().iterator().next());
        }
        var equal = new Condition(field, "=", wanted);
        if (!wanted.isRanked() && entries.stream().noneMatch(entry -> equal.admits(entry, facets))) {
            warnIfMisspelt(field, operand);
        }
        return wanted;
    }

    /** A value that no entry has may be yet to come, unless the field has a fixed set of them or a near one is in use. */
    private void warnIfMisspelt(Field field, Excerpt operand) {
        List<String> fixed = field.single().rules().values();
        Stream<String> used = entries.stream()
                .flatMap(entry -> facets.of(field, entry).stream())
                .map(Facet::key);
        List<String> known = Stream.concat(fixed.stream(), used).distinct().toList();
        if (!fixed.isEmpty() || Suggestions.nearest(operand.text(), known).isPresent()) {
            problems.warning(
                    operand.start(),
                    "no " + kind.id().replace('_', ' ') + " has " + Problem.quote(operand.text()) + " under "
                            + field.name().replace('_', ' '),
                    Suggestions.remedy(operand.text(), known));
        }
    }

    /** Splits at commas, semicolons and line ends outside quotes, and at an "and" between two conditions. */
    private static List<Excerpt> parts(Excerpt option) {
        String masked = AND.matcher(QUOTED.matcher(option.text())
                        .replaceAll(quoted -> "_".repeat(quoted.group().length())))
                .replaceAll(" ,  ");
        List<Excerpt> parts = new ArrayList<>();
        int end = 0;
        for (String part : Phrases.split(masked, ",;\n")) {
            int start = masked.indexOf(part, end);
            end = start + part.length();
            parts.add(option.slice(start, end));
        }
        return parts;
    }
}
