package tomewright.read.open5e;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.raw.Data;
import tomewright.read.format.OtherEntries;
import tomewright.read.format.Tool;

/** The data of Open5e's API, version 2: rows of {@code {model, pk, fields}}, as Django dumps them. */
public final class Open5e implements Tool {
    /** Two of the three members will do, so that a damaged row is not taken for an entry of ours. */
    @Override
    public boolean recognises(Data document) {
        return !document.has("name")
                && !document.has("kind")
                && Stream.of("model", "pk", "fields").filter(document::mentions).count() >= 2;
    }

    @Override
    public void read(List<File> files, OtherEntries others) {
        var rows = new Rows(Fixtures.rows(files));
        var library = new Library(rows);
        Documents.declare(library);
        // A reading is for one thread, and the entries of a file keep their order.
        library.entries().stream().collect(Collectors.groupingBy(Row::reading)).values().parallelStream()
                .forEach(file -> Converters.convert(file, library));
    }
}
