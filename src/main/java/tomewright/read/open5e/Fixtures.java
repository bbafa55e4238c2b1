package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;
import tomewright.read.format.Reading;
import tomewright.read.format.Tool;

/** Takes the rows out of files. What is wrong with many rows of a file is reported once. */
final class Fixtures {
    private static final String APPLICATION = "api_v2.";

    /** Books number their casting options without regard to each other, so a key alone is not enough. */
    private record Identity(Model model, String key, String document, String owner) {}

    private Fixtures() {}

    /** The rows in path order. Of a row that is given twice the later one counts, as it does in a database. */
    static List<Row> rows(List<Tool.File> files) {
        Map<Identity, Row> rows = new LinkedHashMap<>();
        for (Tool.File file : files) {
            for (Row row : rows(file)) {
                String key = row.key().isEmpty() ? "#" + rows.size() : row.key();
                rows.put(new Identity(row.model(), key, row.document(), row.owner()), row);
            }
        }
        return Stream.concat(rows.values().stream(), standIns(rows.values()).stream())
                .toList();
    }

    private static List<Row> rows(Tool.File file) {
        Problems problems = file.reading().problems();
        List<Row> rows = new ArrayList<>();
        Set<String> unknown = new HashSet<>();
        for (Data data : file.documents()) {
            String label = data.text("model");
            Optional<Model> model =
                    label.startsWith(APPLICATION) ? Model.of(label.substring(APPLICATION.length())) : Optional.empty();
            if (model.isPresent() && data.get("fields").isObject()) {
                rows.add(new Row(model.get(), data.text("pk"), data.get("fields"), file.reading()));
            } else if (model.isPresent()) {
                problems.warning(
                        data.position(),
                        "this row has no fields; it is passed over",
                        "Give them as an object, under \"fields\".");
            } else if (unknown.add(label)) {
                problems.warning(
                        data.get("model").position(),
                        "unknown Open5e model " + Problem.quote(label) + "; its rows are passed over",
                        Suggestions.remedy(
                                label,
                                Arrays.stream(Model.values())
                                        .map(known -> APPLICATION + known.id())
                                        .toList(),
                                "Only the models of version 2, in Open5e's data/v2, are read."));
            }
        }
        return rows;
    }

    /** Parts whose whole is missing are reported. Those that are named prose get a whole that is made from its key. */
    private static Collection<Row> standIns(Collection<Row> rows) {
        Set<Map.Entry<Model, String>> present =
                rows.stream().map(row -> Map.entry(row.model(), row.key())).collect(Collectors.toSet());
        Map<Map.Entry<Model, String>, Row> standIns = new LinkedHashMap<>();
        Set<Map.Entry<Model, Reading>> reported = new HashSet<>();
        for (Row part : rows) {
            Model whole = part.model().whole().orElse(null);
            if (whole == null || present.contains(Map.entry(whole, part.owner()))) {
                continue;
            }
            boolean shown = !whole.kind().isEmpty()
                    && whole != Model.SPELL
                    && part.says("desc")
                    && !Keys.name(part.owner()).isEmpty();
            if (shown) {
                standIns.computeIfAbsent(Map.entry(whole, part.owner()), none -> standIn(whole, part));
            }
            if (reported.add(Map.entry(part.model(), part.reading()))) {
                reportMissing(whole, part, shown);
            }
        }
        return standIns.values();
    }

    private static Row standIn(Model whole, Row part) {
        String document = part.document().isEmpty() ? Keys.book(part.owner()) : part.document();
        Data fields = Data.ofMembers(Map.of(), part.position()).with("document", document);
        return new Row(whole, part.owner(), fields, part.reading());
    }

    private static void reportMissing(Model whole, Row part, boolean shown) {
        part.reading()
                .problems()
                .warning(
                        part.get(part.model().ownerField()).position(),
                        "the project lacks the " + whole.id() + " " + Problem.quote(part.owner())
                                + " that this row belongs to; such rows are "
                                + (shown ? "shown without the rest of their entries" : "passed over"),
                        "Add the book's other files.");
    }
}
