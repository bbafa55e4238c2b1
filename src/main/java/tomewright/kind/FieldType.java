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

    /** Whether its values are paragraphs or tables, and so get a section of a page in place of a line. */
    public boolean isLong() {
        return this == PROSE || this == BLOCKS || this == SCALING || this == COLUMNS || this == SLOTS;
    }
}
