package tomewright.read.directive;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.kind.book.Phrases;
import tomewright.model.Block;
import tomewright.problem.Excerpt;
import tomewright.problem.Rejection;
import tomewright.raw.Node;
import tomewright.raw.Yaml;
import tomewright.read.format.Reading;

/** Gathers an entry's fields from options, a YAML body and nested directives, in any mixture. */
final class EntryDirective {
    /** A key and a colon at the start of a text. */
    private static final Pattern KEY =
            Pattern.compile("\\s*+(?:#.*\\n\\s*+)?([\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,40}):(?:\\s|$)");

    private static final Pattern FLOW = Pattern.compile("(?s)\\{(?!@).*}|\\[(?!\\[).*]");

    private final Kind kind;
    private final Reading reading;
    private final DirectiveMarkup markup;
    private final List<Node.Member> members = new ArrayList<>();
    private final Map<String, List<Node>> blocks = new LinkedHashMap<>();
    private final List<Node.Scalar> text = new ArrayList<>();
    private boolean inline;

    EntryDirective(Kind kind, Reading reading, DirectiveMarkup markup) {
        this.kind = kind;
        this.reading = reading;
        this.markup = markup;
    }

    Block read(Directive directive) {
        if (!directive.argument().isBlank()) {
            members.add(new Node.Member("name", directive.position(), new Node.Scalar(directive.argument())));
        }
        gather(directive.options(), directive.body());
        blocks.forEach((field, items) -> members.add(sequence(field, items)));
        if (!text.isEmpty()) {
            text.sort(Comparator.comparingInt(EntryDirective::firstLine));
            members.add(sequence(Kind.TEXT, List.copyOf(text)));
        }
        return new Block.Definition(
                reading.entry(kind, new Node.Mapping(members, directive.position()), markup, inline));
    }

    private void gather(List<Directive.Option> options, Excerpt body) {
        options.forEach(option -> add(member(option, kind.find(option.id()).orElse(null))));
        DirectiveMarkup.Nesting nesting = markup.split(body, this::givesField);
        Matcher key = KEY.matcher(nesting.rest().text());
        if (key.lookingAt() && kind.accepts(key.group(1))) {
            Yaml.parseMapping(nesting.rest(), "this directive's body", reading.problems())
                    .members()
                    .forEach(this::add);
        } else if (!nesting.rest().isBlank()) {
            text.add(new Node.Scalar(nesting.rest()));
        }
        nesting.fields().forEach(this::addNested);
    }

    /** An {@code image} in a body is a picture in the text, as it is anywhere else. */
    private boolean givesField(String name) {
        return name.equals("basic")
                || name.equals("body")
                || (!name.equals("image") && kind.accepts(name))
                || kind.holderOfBlock(name).isPresent();
    }

    private void add(Node.Member member) {
        Field field = kind.find(member.id()).orElse(null);
        if (member.id().equals("inline")) {
            inline = Phrases.flag(member.value().flatten()).orElse(true);
        } else if (member.id().equals(Kind.TEXT) && member.value() instanceof Node.Scalar prose) {
            text.add(prose);
        } else if (field != null
                && field.type() == FieldType.BLOCKS
                && member.value() instanceof Node.Sequence list
                && !list.isEmpty()) {
            list.items().forEach(item -> addBlock(field, item));
        } else {
            members.add(member);
        }
    }

    private void addNested(Directive nested) {
        Field holder = kind.holderOfBlock(nested.name()).orElse(null);
        Field field = kind.find(nested.name()).orElse(null);
        if (nested.name().equals("basic")) {
            reading.nested(nested.position(), () -> {
                gather(nested.options(), nested.content());
                return nested;
            });
        } else if (nested.name().equals("body")) {
            nested.expectOptions(reading.problems());
            text.add(new Node.Scalar(nested.content()));
        } else if (holder != null) {
            List<Node.Member> parts = new ArrayList<>(nested.options().stream()
                    .map(option -> member(option, null))
                    .toList());
            parts.add(new Node.Member("name", nested.position(), new Node.Scalar(nested.argument())));
            parts.add(new Node.Member(Kind.TEXT, nested.position(), new Node.Scalar(nested.body())));
            addBlock(holder, new Node.Mapping(parts, nested.position()));
        } else if (field != null && field.type() == FieldType.BLOCKS && !looksLikeYaml(nested.content())) {
            addBlock(field, new Node.Scalar(nested.content()));
        } else {
            add(new Node.Member(nested.name(), nested.position(), value(nested, field)));
        }
    }

    private void addBlock(Field field, Node block) {
        blocks.computeIfAbsent(field.name(), name -> new ArrayList<>()).add(block);
    }

    /** A nested directive's value: its text, or a structure if it has options or directives of its own. */
    private Node value(Directive nested, @Nullable Field field) {
        boolean prose = field != null && field.type().isLong();
        DirectiveMarkup.Nesting nesting = markup.split(nested.content(), name -> !prose);
        if (nested.options().isEmpty() && nesting.fields().isEmpty()) {
            return value(nesting.rest(), field);
        }
        List<Node.Member> parts = new ArrayList<>(
                nested.options().stream().map(option -> member(option, null)).toList());
        for (Directive part : nesting.fields()) {
            parts.add(new Node.Member(
                    part.name(), part.position(), reading.nested(part.position(), () -> value(part, null))));
        }
        parts.add(new Node.Member(Kind.TEXT, nested.position(), new Node.Scalar(nesting.rest())));
        return new Node.Mapping(parts, nested.position());
    }

    private static Node.Member member(Directive.Option option, @Nullable Field field) {
        Node value = requireNonNullElseGet(option.parsed(), () -> value(option.value(), field));
        return new Node.Member(option.key(), option.position(), value);
    }

    /** Text as a value. It may be {@code null}, or a structure in YAML; a flag that is only named is on. */
    private static Node value(Excerpt written, @Nullable Field field) {
        FieldType type = field == null ? FieldType.MAP : field.type();
        Excerpt stripped = written.strip();
        if (stripped.text().equals("null")) {
            return new Node.Nothing(stripped.start());
        }
        if (stripped.isBlank() && type == FieldType.FLAG) {
            return new Node.Scalar(stripped.decoded(0, "yes"));
        }
        boolean words = type == FieldType.TEXT || type == FieldType.PROSE || type == FieldType.SCALING;
        return words || !looksLikeYaml(stripped) ? new Node.Scalar(written) : structure(written);
    }

    private static boolean looksLikeYaml(Excerpt written) {
        String text = written.text().strip();
        return FLOW.matcher(text).matches()
                || (text.contains("\n")
                        && (text.startsWith("- ") || KEY.matcher(text).lookingAt()));
    }

    private static Node structure(Excerpt written) {
        try {
            return Yaml.parse(written).get(0);
        } catch (Rejection notYaml) {
            if (written.text().strip().startsWith("{")) {
                throw notYaml;
            }
            return new Node.Scalar(written);
        }
    }

    private static int firstLine(Node.Scalar prose) {
        return prose.excerpt().strip().start().locate().line();
    }

    private static Node.Member sequence(String field, List<Node> items) {
        return new Node.Member(
                field,
                items.get(0).position(),
                new Node.Sequence(items, items.get(0).position()));
    }
}
