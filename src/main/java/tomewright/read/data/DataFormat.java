package tomewright.read.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import tomewright.kind.Kind;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.raw.Json;
import tomewright.raw.Node;
import tomewright.raw.Yaml;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;
import tomewright.read.format.Tool;

/** A file with one entry, a list of them, or several documents of either form; or else another tool's data. */
public final class DataFormat implements Format {
    private interface Parser {
        List<Node> parse(Excerpt text, Problems problems, Consumer<Rejection> repeatedKeys);
    }

    private final Parser parser;
    private final List<Tool> tools;

    private DataFormat(Parser parser, List<Tool> tools) {
        this.parser = parser;
        this.tools = tools;
    }

    public static DataFormat yaml(List<Tool> tools) {
        return new DataFormat((text, problems, repeatedKeys) -> Yaml.parse(text, problems), tools);
    }

    public static DataFormat json(List<Tool> tools) {
        return new DataFormat((text, problems, repeatedKeys) -> Json.parse(text, repeatedKeys), tools);
    }

    @Override
    public void read(Excerpt text, Reading reading) {
        List<Rejection> repeatedKeys = new ArrayList<>();
        List<Node> own = new ArrayList<>();
        for (Node document : parser.parse(text, reading.problems(), repeatedKeys::add)) {
            new Data(document)
                    .stream()
                            .filter(item -> !item.node().isEmpty())
                            .forEach(item -> tools.stream()
                                    .filter(tool -> tool.recognises(item))
                                    .findFirst()
                                    .ifPresentOrElse(tool -> reading.setAside(tool, item), () -> own.add(item.node())));
        }
        if (!own.isEmpty() && !repeatedKeys.isEmpty()) {
            throw repeatedKeys.get(0);
        }
        // Scripts keep the last value of a repeated key, and so other tools do.
        repeatedKeys.forEach(
                repeated -> reading.problems().add(repeated.problem().asWarning()));
        for (Node item : own) {
            try {
                entry(item.asMapping("an entry"), reading);
            } catch (Rejection rejection) {
                reading.problems().add(rejection.problem());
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
