package tomewright.kind;

import java.util.Locale;

/** What a field can hold. A kind's definition names it in lower case. */
public enum FieldType {
    TEXT,
    PROSE,
    INTEGER,
    NUMBER,
    FLAG,
    CHOICE,
    DICE,
    DISTANCE,
    REFERENCE,
    IMAGE,
    LIST,
    MAP,
    BLOCKS,
    COLUMNS,
    SLOTS,
    TIME,
    RANGE,
    AREA,
    COMPONENTS,
    DURATION,
    SPEED,
    CHALLENGE,
    ARMOR_CLASS,
    HIT_POINTS,
    RANKS,
    ABILITIES,
    BONUSES,
    SCALING;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a key of a field's definition means anything for this type. */
    boolean takes(String key) {
        return switch (key) {
            case "min", "max", "words", "signed" -> this == INTEGER || this == NUMBER;
            case "values", "synonyms" -> this == CHOICE;
            case "kind", "listed" -> this == REFERENCE;
            case "leveled", "rows" -> this == BLOCKS;
            case "fields" -> this == MAP;
            case "of" -> this == LIST;
            default -> true;
        };
    }

    /** Whether its values are paragraphs or tables, and so get a section of a page in place of a line. */
    public boolean isLong() {
        return this == PROSE || this == BLOCKS || this == SCALING || this == COLUMNS || this == SLOTS;
    }
}
