package tomewright.read.format;

import tomewright.problem.Excerpt;

/** One format of source file. */
public interface Format {
    /** Gives the file's entries and pages to the reading. Throws a {@link Rejection} if it cannot go on. */
    void read(Excerpt text, Reading reading);
}
