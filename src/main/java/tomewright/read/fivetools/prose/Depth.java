package tomewright.read.fivetools.prose;

/** How deep an entry lies, which decides whether its name is a heading or runs into its text. */
public enum Depth {
    CHAPTER,
    SECTION,
    RUN_IN,
    /** Inside a list, a table or a box, where not even a {@code section} has a heading. */
    BOXED;

    Depth below() {
        return this == CHAPTER ? SECTION : this == SECTION ? RUN_IN : this;
    }

    boolean hasHeadings() {
        return this == CHAPTER || this == SECTION;
    }

    /** Level 1 is that of a {@code section}. */
    int headingLevel() {
        return this == CHAPTER ? 2 : this == SECTION ? 3 : 4;
    }
}
