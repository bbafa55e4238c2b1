package tomewright.read;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tomewright.model.Manuscript;
import tomewright.problem.Excerpt;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Resource;
import tomewright.raw.Data;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;
import tomewright.read.format.Tool;

/**
 * What one file gave.
 *
 * @param setAside its documents that are other tools' data, which wait to be read with the rest of their kind
 */
record Read(Manuscript manuscript, Map<Tool, List<Data>> setAside) {
    static Read of(Resource file, Format format, Reading reading) {
        attempt(file, reading.problems(), text -> format.read(text, reading));
        return new Read(reading.result(), reading.setAside());
    }

    /** Hands a file's text to a reader, and reports it if that gives up. */
    static void attempt(Resource file, Problems problems, Consumer<Excerpt> reader) {
        try {
            reader.accept(file.text(problems));
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
        } catch (StackOverflowError e) {
            // Libraries recurse on some input before our own limit can see it.
            problems.add(Limits.tooDeep(Position.of(file.path())).problem());
        }
    }
}
