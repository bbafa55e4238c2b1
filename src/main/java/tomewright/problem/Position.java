package tomewright.problem;

/** A place in a source. It costs nothing until a problem asks for its line and column. */
public final class Position {
    /** What the path of a file that comes with Tomewright begins with. */
    public static final String BUILT_IN = "(built in)/";

    private final Locator locator;
    private final int offset;

    Position(Locator locator, int offset) {
        this.locator = locator;
        this.offset = offset;
    }

    /** How many characters come before it, in a text that is as it was written. */
    public int offset() {
        return offset;
    }

    /** The position for a problem with a file as a whole. */
    public static Position of(String path) {
        return Excerpt.ofFile(path, "").start();
    }

    /** The file's path in the project, with forward slashes. */
    public String path() {
        return locator.path();
    }

    /** Whether it is in a file that comes with Tomewright. */
    public boolean isBuiltIn() {
        return path().startsWith(BUILT_IN);
    }

    public Location locate() {
        return locator.locate(offset);
    }

    @Override
    public String toString() {
        return locate().toString();
    }
}
