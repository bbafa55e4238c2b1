package tomewright.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.dice.Notation;
import tomewright.kind.book.AbilitiesReader;
import tomewright.kind.book.Phrases;
import tomewright.kind.book.Stats;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Rolls;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** Reads a node as the type of its field. Rejects one that cannot be of that type. */
public final class ValueReader {
    private static final String QUOTE = "If it is text, put all of it in \"double quotes\".";
    private static final Pattern CURLY_QUOTED = Pattern.compile("[“„][^“”\\s][^“”]*+[”“]|‘[^‘’\\s][^‘’]*+’");

    private final Function<Excerpt, List<Block>> markup;
    private final Notation notation;
    private final Problems problems;
    private final boolean translated;

    /** A reader whose prose is in the given markup, and whose dice are in the given notation. */
    public ValueReader(Function<Excerpt, List<Block>> markup, Notation notation, Problems problems) {
        this(markup, notation, problems, false);
    }

    private ValueReader(
            Function<Excerpt, List<Block>> markup, Notation notation, Problems problems, boolean translated) {
        this.translated = translated;
        this.markup = markup;
        this.notation = notation;
        this.problems = problems;
    }

    /** A reader for values outside any entry, where prose has no markup. */
    public static ValueReader plain(Problems problems) {
        return new ValueReader(text -> List.of(Block.Paragraph.of(text.text())), Notation.FOUNDRY, problems);
    }

    /** The same for a translator's words, where a choice that is not known is the original's in another language. */
    ValueReader translating() {
        return new ValueReader(markup, notation, problems, true);
    }

    public Value read(Field field, Node node) {
        if (node instanceof Node.Typed typed && !(typed.value() instanceof Value.Prose)) {
            return typed.value();
        }
        try {
            return readStrictly(field, isWording(field) ? node : withoutCurlyQuotes(node));
        } catch (Rejection rejection) {
            if (field.is(Field.Trait.OR_TEXT) && node instanceof Node.Scalar) {
                return new Value.Text(node.flatten());
            }
            throw rejection;
        }
    }

    /** Whether quotation marks may be a part of what the author means to show. */
    private static boolean isWording(Field field) {
        return switch (field.type()) {
            case TEXT, PROSE, BLOCKS, COLUMNS, SCALING -> true;
            case LIST -> isWording(field.single());
            default -> false;
        };
    }

    /** A word processor curls the quotes around a value, and YAML then takes them for a part of it. */
    private static Node withoutCurlyQuotes(Node node) {
        return node instanceof Node.Scalar scalar
                        && CURLY_QUOTED.matcher(scalar.excerpt().text()).matches()
                ? new Node.Scalar(scalar.excerpt().slice(1, scalar.excerpt().length() - 1))
                : node;
    }

    private Value readStrictly(Field field, Node node) {
        return switch (field.type()) {
            case TEXT -> new Value.Text(field.name().equals("name") ? name(field, node) : line(field, node));
            case PROSE -> new Value.Prose(prose(field, node));
            case INTEGER, NUMBER -> SimpleValues.number(field, node);
            case FLAG -> SimpleValues.flag(field, node);
            case CHOICE -> SimpleValues.choice(field, node, translated ? new Problems() : problems);
            case DICE -> dice(node);
            case REFERENCE -> reference(field, node);
            case IMAGE -> picture(field, node);
            case LIST ->
                new Value.Items(items(node).stream()
                        .map(item -> read(field.single(), item))
                        .toList());
            case MAP -> map(field, node);
            case BLOCKS -> new BlocksReader(this, problems).blocks(field, node);
            case COLUMNS -> new ProgressionReader(this, problems).columns(field, node);
            case SLOTS -> ProgressionReader.slots(node);
            case SCALING -> new BlocksReader(this, problems).scaling(field, node);
            case ABILITIES -> AbilitiesReader.read(node);
            case DISTANCE -> Stats.DISTANCE.read(node, problems);
            case TIME -> Stats.TIME.read(node, problems);
            case RANGE -> Stats.RANGE.read(node, problems);
            case AREA -> Stats.AREA.read(node, problems);
            case COMPONENTS -> Stats.COMPONENTS.read(node, problems);
            case DURATION -> Stats.DURATION.read(node, problems);
            case SPEED -> Stats.SPEED.read(node, problems);
            case CHALLENGE -> Stats.CHALLENGE.read(node, problems);
            case ARMOR_CLASS -> Stats.ARMOR_CLASS.read(node, problems);
            case HIT_POINTS -> Stats.HIT_POINTS.read(node, problems);
            case RANKS -> Stats.RANKS.read(node, problems);
            case BONUSES -> Stats.BONUSES.read(node, problems);
        };
    }

    /** A value that no field describes: text, in the shape that it was written in. */
    static Value untyped(Node node) {
        if (node instanceof Node.Typed typed) {
            return typed.value();
        }
        if (node instanceof Node.Sequence list) {
            return new Value.Items(
                    list.filled().stream().map(ValueReader::untyped).toList());
        }
        if (node instanceof Node.Mapping mapping) {
            Map<String, Value> parts = new LinkedHashMap<>();
            mapping.filled().forEach(member -> parts.put(member.key(), untyped(member.value())));
            return new Value.Parts(Collections.unmodifiableMap(parts));
        }
        return new Value.Text(node.flatten());
    }

    /** The items of a list, which may be written with commas. */
    public static List<Node> items(Node node) {
        if (node instanceof Node.Scalar scalar) {
            List<Node> items = new ArrayList<>();
            int from = 0;
            for (String item : Phrases.items(node.flatten())) {
                from = scalar.excerpt().text().startsWith(item, from)
                        ? from
                        : nextStart(scalar.excerpt().text(), from);
                items.add(new Node.Scalar(scalar.excerpt().decoded(from, item)));
                from = Math.min(scalar.excerpt().length(), from + item.length());
            }
            return items;
        }
        return node instanceof Node.Sequence list ? list.filled() : List.of(node);
    }

    private static int nextStart(String text, int from) {
        int at = from;
        while (at < text.length() && ",; \n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** Prose, or a list of paragraphs. */
    List<Block> prose(Field field, Node node) {
        if (node instanceof Node.Typed typed && typed.value() instanceof Value.Prose prose) {
            return new Rolls(notation).blocks(prose.blocks());
        }
        if (node instanceof Node.Scalar scalar) {
            return new Rolls(notation).blocks(markup.apply(scalar.excerpt()));
        }
        if (node instanceof Node.Sequence list && list.filled().stream().allMatch(Node.Scalar.class::isInstance)) {
            return list.filled().stream()
                    .flatMap(paragraph -> prose(field, paragraph).stream())
                    .toList();
        }
        throw new Rejection(
                node.position(),
                SimpleValues.describe(field) + " must be prose, but YAML reads it as a list or as keys",
                QUOTE);
    }

    Value dice(Node node) {
        String text = node.flatten();
        return notation.parse(text)
                .<Value>map(dice -> new Value.Formula(text, dice))
                .orElse(new Value.Text(text));
    }

    private static String line(Field field, Node node) {
        if (node instanceof Node.Mapping && Kind.IDENTITY.contains(field.name())) {
            throw SimpleValues.mismatch(field, node, "one line of text", QUOTE);
        }
        return node.flatten();
    }

    /** Programs match entries by name, so one that is in quotes keeps its plain spaces as they are. */
    private static String name(Field field, Node node) {
        String line = line(field, node);
        return node instanceof Node.Scalar written
                        && written.excerpt()
                                .text()
                                .chars()
                                .allMatch(c -> c == ' ' || (c > ' ' && !Character.isSpaceChar(c)))
                ? written.excerpt().text()
                : line;
    }

    /** A path, or {@code {path, description}}. */
    private Value picture(Field field, Node node) {
        if (node instanceof Node.Mapping parts) {
            parts.expectOnly(List.of("path", "description"), "part", problems);
        }
        var given = new Data(node);
        Node path = given.get("path").or(given).node();
        return new Value.Picture(
                new Inline.Image(new Target.Written(line(field, path), path.position()), given.text("description"), 0));
    }

    private static Value reference(Field field, Node node) {
        var target = Target.Named.parse(field.rules().kind(), line(field, node), node.position());
        return new Value.Reference(target.name(), target);
    }

    /** A plain value in place of a map is its main part, or its first part or two, or else is kept as written. */
    private Value map(Field field, Node node) {
        Map<String, Value> parts = new LinkedHashMap<>();
        if (node instanceof Node.Mapping mapping) {
            if (!field.parts().isEmpty()) {
                List<String> known = field.parts().values().stream()
                        .flatMap(part -> Stream.concat(Stream.of(part.name()), part.aliases().stream()))
                        .toList();
                mapping.expectOnly(known, "part", problems);
            }
            for (Node.Member member : mapping.filled()) {
                Field part = field.findPart(member.id()).orElse(null);
                parts.put(
                        part == null ? member.key() : part.name(),
                        part == null ? untyped(member.value()) : read(part, member.value()));
            }
            return new Value.Parts(Collections.unmodifiableMap(parts));
        }
        Field main = field.parts().get(Field.MAIN_PART);
        if (main != null) {
            try {
                return new Value.Parts(Map.of(main.name(), read(main, node)));
            } catch (Rejection unfitting) {
                return new Value.Worded(node.flatten(), null);
            }
        }
        return shorthand(List.copyOf(field.parts().values()), node.flatten())
                .<Value>map(Value.Parts::new)
                .orElseGet(() -> new Value.Worded(node.flatten(), null));
    }

    /** "3d6 + 2" as the first of a map's parts, or "3d6 + 2 fire" as the first two. */
    private Optional<Map<String, Value>> shorthand(List<Field> parts, String text) {
        Optional<Map<String, Value>> whole = parts.stream()
                .findFirst()
                .flatMap(first -> certain(first, text).map(value -> Map.of(first.name(), value)));
        int gap = text.lastIndexOf(' ');
        if (whole.isPresent() || parts.size() < 2 || gap < 0) {
            return whole;
        }
        Map<String, Value> both = new LinkedHashMap<>();
        certain(parts.get(0), text.substring(0, gap))
                .ifPresent(value -> both.put(parts.get(0).name(), value));
        certain(parts.get(1), text.substring(gap + 1))
                .ifPresent(value -> both.put(parts.get(1).name(), value));
        return both.size() == 2 ? Optional.of(Collections.unmodifiableMap(both)) : Optional.empty();
    }

    /** The value of some words, if there is no doubt that they are one of this part's. */
    private Optional<Value> certain(Field part, String words) {
        return switch (part.type()) {
            case DICE -> notation.parse(words).map(dice -> new Value.Formula(words, dice));
            case CHOICE ->
                SimpleValues.knownChoice(part, words)
                        .filter(choice -> Character.isLetter(words.charAt(0)))
                        .map(Value.class::cast);
            default -> Optional.empty();
        };
    }
}
