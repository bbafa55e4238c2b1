package tomewright.kind.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tomewright.kind.English;
import tomewright.kind.FieldType;
import tomewright.kind.book.Numerals;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.raw.Node;

/** Works out the definitions of fields from their default values. */
final class FoundryFields {
    /** Every entry has these, and they mean what a system means by them. */
    static final Set<String> SHARED = Set.of("name", "source", "page", "tags", "aliases", "image", "text");

    /** These mean something else in an entry or a directive. */
    static final Set<String> TAKEN = Set.of("kind", "slug", "copy", "inline");

    private static final Set<String> NO_FILTERS = Set.of("sort", "show");

    /** Parts that tell a character sheet how to show a value. Their defaults are nothing to a reader. */
    private static final Set<String> FOR_SHEETS = Set.of("label", "tooltip", "hint", "dtype", "short", "abbr");

    private static final Pattern PROSE = Pattern.compile("(?:.*\\.)?(?:\\w*description|biography|notes)(?:\\.value)?");
    private static final Pattern DICE = Pattern.compile("(?s)\\d*d\\d.*");
    private static final Pattern HOLDS_DICE = Pattern.compile(".*(?:formula|damage|dice|roll)");
    private static final int COLUMNS = 3;

    private final Excerpt file;
    private final Set<String> htmlPaths;

    FoundryFields(Excerpt file, Set<String> htmlPaths) {
        this.file = file;
        this.htmlPaths = htmlPaths;
    }

    /** Lists filter by the numbers and flags, and show the first few numbers. */
    Node.Mapping of(List<Node.Member> defaults, Position position) {
        List<Node.Member> fields = new ArrayList<>();
        int numbers = 0;
        for (Node.Member member : defaults) {
            boolean shared = SHARED.contains(member.id());
            if (shared && !(member.value() instanceof Node.Mapping)) {
                continue;
            }
            FieldType type = typeOf(member.value(), member.id());
            boolean isNumber = type == FieldType.NUMBER && !member.value().isEmpty();
            boolean filters = (isNumber || type == FieldType.FLAG) && !NO_FILTERS.contains(member.id());
            Definition field = field(member, member.id())
                    .with("facet", String.valueOf(filters))
                    .with("column", String.valueOf(isNumber && numbers++ < COLUMNS));
            String key = shared || TAKEN.contains(member.id()) ? "system_" + member.id() : member.key();
            fields.add(new Node.Member(key, member.position(), field.node()));
        }
        return new Node.Mapping(fields, position);
    }

    private Definition field(Node.Member member, String path) {
        Node value = member.value();
        FieldType type = typeOf(value, path);
        var field =
                new Definition(member.position()).with("type", type.id()).with("label", English.title(member.key()));
        if (value instanceof Node.Mapping map) {
            List<Node.Member> parts = map.members().stream()
                    .map(part -> new Node.Member(
                            part.key(),
                            part.position(),
                            field(part, path + "." + part.id()).node()))
                    .toList();
            field.with("fields", new Node.Mapping(parts, map.position()));
        } else if (value instanceof Node.Sequence list) {
            field.with("of", itemType(list).id());
        }
        // A null may stand for a number or for words. A default for prose is a sheet's prompt, in HTML.
        boolean kept = type != FieldType.PROSE
                && type != FieldType.MAP
                && !(path.contains(".") && FOR_SHEETS.contains(member.id()));
        return field.with("or_text", String.valueOf(value instanceof Node.Nothing))
                .with("default", kept ? value : new Node.Nothing(value.position()));
    }

    private FieldType itemType(Node.Sequence list) {
        List<FieldType> types =
                list.filled().stream().map(item -> typeOf(item, "")).distinct().toList();
        return types.size() == 1 && types.get(0) != FieldType.LIST ? types.get(0) : FieldType.TEXT;
    }

    private FieldType typeOf(Node value, String path) {
        if (value instanceof Node.Mapping) {
            return FieldType.MAP;
        } else if (value instanceof Node.Sequence) {
            return FieldType.LIST;
        }
        String text = value.flatten();
        if ((text.equals("true") || text.equals("false")) && isBare(value)) {
            return FieldType.FLAG;
        } else if (Numerals.parse(text).isPresent() && isBare(value)) {
            return FieldType.NUMBER;
        } else if (htmlPaths.contains(path) || PROSE.matcher(path).matches()) {
            return FieldType.PROSE;
        } else if (text.isEmpty()
                ? HOLDS_DICE.matcher(path).matches()
                : DICE.matcher(text).matches()) {
            return FieldType.DICE;
        }
        return value instanceof Node.Nothing ? FieldType.NUMBER : FieldType.TEXT;
    }

    /** A node does not know whether it was in quotes, and {@code "2"} is a default for text such as 2d6. */
    private boolean isBare(Node scalar) {
        int offset = scalar.position().offset();
        return offset > 0 && file.text().charAt(offset - 1) != '"';
    }
}
