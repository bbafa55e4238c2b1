package tomewright.problem;

/** How much input Tomewright takes. Past a limit it refuses quickly. */
public final class Limits {
    public static final int FILE_MEGABYTES = 64;
    public static final int NESTING = 100;
    public static final int ALIAS_NODES = 1_000_000;
    public static final int ALIAS_CHARACTERS = 10_000_000;

    /** Steps in a chain of copies, or of embeds. */
    public static final int STEPS = 32;

    /** Entries that one entry shows through its embeds and theirs. */
    public static final int EMBEDDED_ENTRIES = 10_000;

    /** What the substitutions of one reStructuredText file may add to it. */
    public static final int SUBSTITUTED_CHARACTERS = 10_000_000;

    /** Pairs of a 5etools magic variant and a base item of its source. */
    public static final int MAGIC_VARIANTS = 50_000;

    /** What the modifications of one 5etools copy may add to it. */
    public static final int MODIFIED_CHARACTERS = 1_000_000;

    /** What all 5etools copies and versions may hold, once they are written out. */
    public static final int COPIED_CHARACTERS = 50_000_000;

    /** Characters that the modifications of all 5etools copies may look at. */
    public static final int MODIFYING_STEPS = 1_000_000_000;

    /** The length of an author's regular expression, and the characters that it may look at in one copy. */
    public static final int PATTERN_CHARACTERS = 2_000;

    public static final int PATTERN_STEPS = 10_000_000;

    private Limits() {}

    public static void checkNesting(int depth, Position position) {
        if (depth > NESTING) {
            throw tooDeep(position);
        }
    }

    public static Rejection tooDeep(Position position) {
        return new Rejection(
                position,
                "this is nested deeper than the limit of " + NESTING + " levels",
                "Flatten it, or look for a bracket or an indentation that never ends.");
    }
}
