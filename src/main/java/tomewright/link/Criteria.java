package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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

/** The options of a {@code list}: which entries it admits, and in what order. */
final class Criteria {
    private static final Pattern COMPARISON = Pattern.compile("(?s)([^<>=!]++)(!=|<=|>=|==?|<|>)(.+)");
    private static final Pattern DESCENDING = Pattern.compile("(?i)-(.+)|(.+) desc(?:ending)?");

    private record Condition(Field field, String operator, Facet wanted) {}

    private final Kind kind;
    private final List<Condition> conditions = new ArrayList<>();

    Criteria(Kind kind, Excerpt where) {
        this.kind = kind;
        for (String part :
                Phrases.split(where.text().replace("≤", "<=").replace("≥", ">=").replace("≠", "!="), ",;\n")) {
            conditions.add(condition(partOf(where, part)));
        }
    }

    boolean admit(Entry entry) {
        return conditions.stream().allMatch(condition -> holds(condition, Facet.of(condition.field(), entry)));
    }

    /** The value that a field is required to have, if it is. */
    @Nullable
    String required(Field field) {
        return conditions.stream()
                .filter(each -> each.field().equals(field) && each.operator().equals("="))
                .map(each -> each.wanted().key())
                .findFirst()
                .orElse(null);
    }

    /** By each field in turn, in game order. An entry without the field comes last. */
    Comparator<Entry> order(Excerpt sort) {
        Comparator<Entry> order = Comparator.comparing(Entry::kind);
        for (String part : Phrases.split(sort.text(), ",;\n")) {
            Matcher descending = DESCENDING.matcher(part);
            Field field = field(partOf(
                    sort, descending.matches() ? requireNonNullElse(descending.group(1), descending.group(2)) : part));
            Comparator<Facet> direction = descending.matches() ? Facet.ORDER.reversed() : Facet.ORDER;
            order = order.thenComparing(
                    entry -> Facet.of(field, entry).stream().min(direction).orElse(null),
                    Comparator.nullsLast(direction));
        }
        return order;
    }

    List<Field> fields(Excerpt names) {
        return Phrases.split(names.text(), ",;\n").stream()
                .map(name -> field(partOf(names, name)))
                .toList();
    }

    Field field(Excerpt name) {
        return kind.find(name.text())
                .orElseThrow(() -> new Rejection(
                        name.start(),
                        kind.plural() + " have no field " + Problem.quote(name.text()),
                        Suggestions.remedy(name.text(), kind.fieldNames())));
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
        String operator = parts.group(2).equals("==") ? "=" : parts.group(2);
        Excerpt operand = text.from(parts.start(3)).strip();
        Facet wanted =
                wanted(field, operand.text().matches("\".+\"|'.+'") ? operand.slice(1, operand.length() - 1) : operand);
        if (!operator.equals("=") && !operator.equals("!=") && !wanted.isRanked()) {
            throw new Rejection(
                    operand.start(),
                    Problem.quote(operand.text()) + " has no place in an order, so " + operator
                            + " cannot compare with it",
                    "Use = or !=, or a value that is a number.");
        }
        return new Condition(field, operator, wanted);
    }

    private static Facet wanted(Field field, Excerpt operand) {
        if (field.name().equals("source")) {
            return Facet.of(Source.undeclared(operand.text()));
        }
        Value value = ValueReader.plain(new Problems()).read(field.single(), new Node.Scalar(operand));
        return Facet.of(field.single(), value).stream()
                .findFirst()
                .orElseGet(() -> new Facet(Names.key(operand.text()), value, Double.NaN));
    }

    private static boolean holds(Condition condition, List<Facet> values) {
        Facet wanted = condition.wanted();
        Predicate<Facet> equal = value -> value.key().equals(wanted.key()) || value.rank() == wanted.rank();
        return switch (condition.operator()) {
            case "=" -> values.stream().anyMatch(equal);
            case "!=" -> values.stream().noneMatch(equal);
            case "<" -> values.stream().anyMatch(value -> value.rank() < wanted.rank());
            case "<=" -> values.stream().anyMatch(value -> value.rank() <= wanted.rank());
            case ">" -> values.stream().anyMatch(value -> value.rank() > wanted.rank());
            default -> values.stream().anyMatch(value -> value.rank() >= wanted.rank());
        };
    }

    private static Excerpt partOf(Excerpt whole, String part) {
        return whole.decoded(Math.max(0, whole.text().indexOf(part)), part);
    }
}
