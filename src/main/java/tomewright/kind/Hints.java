package tomewright.kind;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.book.Numerals;
import tomewright.model.Value;

/** What to tell a contributor about a field: in a skeleton's comments, a schema, and the editor's form. */
public final class Hints {
    private Hints() {}

    /** One line on what the field takes. */
    public static String of(Field field) {
        List<String> values = field.rules().values();
        String takes =
                switch (field.type()) {
                    case TEXT -> "A line of text.";
                    case PROSE, SCALING -> "Prose.";
                    case INTEGER, NUMBER -> number(field);
                    case FLAG -> field.is(Field.Trait.OR_TEXT) ? "Yes, no, or a few words." : "Yes or no.";
                    case CHOICE -> values.isEmpty() ? "A word or two." : "One of: " + String.join(", ", values) + ".";
                    case LIST ->
                        values.isEmpty() ? "A list, with commas." : "Any of: " + String.join(", ", values) + ".";
                    case MAP ->
                        field.parts().isEmpty()
                                ? "Keys and values."
                                : "Has "
                                        + String.join(
                                                field.parts().size() > 2 ? ", " : " and ",
                                                field.parts().keySet()) + ".";
                    case BLOCKS ->
                        field.is(Field.Trait.LEVELED)
                                ? "Pieces of prose, each with a name and the level or levels at which it is gained."
                                : "Pieces of prose, each with a name.";
                    case COLUMNS -> "Columns of the level table, each with a name and a value for each level.";
                    case SLOTS -> "A row of numbers for each level, such as " + example(field) + ". Or no, for none.";
                    case REFERENCE ->
                        "The name of another "
                                + requireNonNullElse(field.rules().kind(), "entry") + ".";
                    case IMAGE -> "A picture's path from this file.";
                    default ->
                        "As a book prints it, such as " + example(field)
                                + (example(field).endsWith(".") ? "" : ".");
                };
        return (field.isNeeded() ? "Required. " : "")
                + takes
                + fallback(field).map(value -> " If left out: " + value + ".").orElse("");
    }

    /** The default as an author would write it, if there is one and it is a plain value. */
    public static Optional<String> fallback(Field field) {
        Value value = field.fallback();
        if (value instanceof Value.Numeric number) {
            return Optional.of(Numerals.plain(number.value()));
        } else if (value instanceof Value.Flag flag) {
            return Optional.of(flag.value() ? "yes" : "no");
        } else if (value instanceof Value.Choice choice) {
            return Optional.of(choice.spelling());
        } else if (value instanceof Value.Formula formula) {
            return Optional.of(formula.text());
        }
        return value instanceof Value.Text text && text.text().lines().count() == 1
                ? Optional.of(text.text())
                : Optional.empty();
    }

    /** The parts of each item, for the types that are lists of them. */
    public static List<Field> itemParts(Field field) {
        Field name = Field.plain("name", FieldType.TEXT);
        Field text = Field.plain("text", FieldType.PROSE);
        return switch (field.type()) {
            case BLOCKS ->
                field.is(Field.Trait.LEVELED)
                        ? List.of(name, Field.plain("level", FieldType.LIST), text)
                        : List.of(name, text);
            case COLUMNS -> List.of(name, Field.plain("group", FieldType.TEXT), Field.plain("values", FieldType.LIST));
            default -> List.of();
        };
    }

    /** The values to offer. */
    public static List<String> suggestions(Field field) {
        return Stream.concat(field.rules().values().stream(), field.rules().words().keySet().stream())
                .toList();
    }

    /** A sound value, written as one line of text. */
    public static String example(Field field) {
        return fallback(field).orElseGet(() -> exampleOfType(field));
    }

    private static String exampleOfType(Field field) {
        return switch (field.type()) {
            case TEXT, PROSE, SCALING, BLOCKS -> "Your own words.";
            case INTEGER, NUMBER ->
                Numerals.plain(
                        Math.max(field.rules().min(), Math.min(field.rules().max(), 1)));
            case FLAG -> "yes";
            case CHOICE -> field.rules().values().stream().findFirst().orElse("something");
            case LIST -> example(field.single());
            case MAP ->
                field.parts().values().stream().findFirst().map(Hints::example).orElse("something");
            case REFERENCE -> "Its name";
            case IMAGE -> "picture.png";
            case COLUMNS -> "{Uses: [2, 2, 3]}";
            case SLOTS -> "2; 3; 4, 2";
            case DICE -> "2d6";
            case DISTANCE -> "30 ft.";
            case TIME -> "1 action";
            case RANGE -> "60 feet";
            case AREA -> "15-foot cone";
            case COMPONENTS -> "V, S, M (a feather)";
            case DURATION -> "Concentration, up to 1 minute";
            case SPEED -> "30 ft., swim 30 ft.";
            case CHALLENGE -> "1/4";
            case ARMOR_CLASS -> "13 (leather armor)";
            case HIT_POINTS -> "2d8 + 2";
            case RANKS -> "Mystic 2, Seer 1";
            case ABILITIES -> "10, 14, 10, 8, 12, 6";
            case BONUSES -> field.name().equals("saves") ? "Dex +4, Wis +2" : "Stealth +4";
        };
    }

    private static String number(Field field) {
        Field.Rules rules = field.rules();
        return (field.type() == FieldType.INTEGER ? "A whole number" : "A number")
                + (Double.isFinite(rules.min()) ? " from " + Numerals.plain(rules.min()) : "")
                + (Double.isFinite(rules.max()) ? " up to " + Numerals.plain(rules.max()) : "")
                + rules.words().keySet().stream().map(word -> ", or " + word).collect(Collectors.joining())
                + ".";
    }
}
