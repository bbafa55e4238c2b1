package tomewright.problem;

/**
 * A place in a file as people count it, from line 1 and column 1.
 *
 * @param path relative to the project, with forward slashes
 * @param quote the source line, or the part of a long one around the column
 * @param caret the column's index in the quote
 */
public record Location(String path, int line, int column, String quote, int caret) {
    @Override
    public String toString() {
        return path + ":" + line;
    }
}
