package tomewright.read.data;

import java.util.List;
import java.util.function.BiFunction;
import tomewright.kind.Kind;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Node;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;

/** A file with one entry, a list of them, or several documents of either form. */
public final class DataFormat implements Format {
    private final BiFunction<Excerpt, Problems, List<Node>> parser;

    public DataFormat(BiFunction<Excerpt, Problems, List<Node>> parser) {
        this.parser = parser;
    }

    @Override
    public void read(Excerpt text, Reading reading) {
        for (Node document : parser.apply(text, reading.problems())) {
            for (Node item : document instanceof Node.Sequence list ? list.items() : List.of(document)) {
                try {
                    if (!item.isEmpty()) {
                        entry(item.asMapping("an entry"), reading);
                    }
                } catch (Rejection rejection) {
                    reading.problems().add(rejection.problem());
                }
            }
        }
    }

    private static void entry(Node.Mapping fields, Reading reading) {
        Kind kind = reading.kindOf(fields)
                .orElseThrow(
                        () -> new Rejection(
                                fields.position(),
                                "this entry has no kind",
                                "Give it one, as in \"kind: spell\", or move the file into a folder such as spells/. A file that is no source belongs in site/static/."));
        reading.entry(kind, fields, reading.dataMarkup(), false);
    }
}
