package tomewright.problem;

import org.jspecify.annotations.Nullable;

/** Something for an author to mend, with its place and, where there is one, the remedy. */
public record Problem(
        Severity severity,
        Location location,
        String message,
        @Nullable String remedy) {
    private static final int QUOTED_LENGTH = 80;

    public enum Severity {
        /** Something would be lost or wrong. */
        ERROR,
        /** The site is usable and nothing is lost. */
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The same problem, seen from above the folder that its path is in. */
    public Problem below(String folder) {
        String path =
                folder.isEmpty() || folder.endsWith("/") ? folder + location.path() : folder + "/" + location.path();
        return new Problem(
                severity,
                new Location(path, location.line(), location.column(), location.quote(), location.caret()),
                message,
                remedy);
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, location, message, remedy);
    }

    /** An author's words as a message cites them: in quotes, on one line, and cut if long. */
    public static String quote(String words) {
        String start = words.length() > QUOTED_LENGTH ? words.substring(0, QUOTED_LENGTH) + "…" : words;
        return '"' + start.strip().replace('\n', ' ') + '"';
    }
}
