package tomewright.read.format;

import java.util.List;
import tomewright.raw.Data;

/** Another tool's format. Its data is known by its shape, and its files are read together: they refer to each other. */
public interface Tool {
    /** What one file holds, and the reading that takes its entries and pages. */
    record File(List<Data> documents, Reading reading) {}

    boolean recognises(Data document);

    /** Reads every file of this format, in path order. What the tool itself would put up with is at most a warning. */
    void read(List<File> files, OtherEntries others);
}
