package tomewright.read.open5e;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import tomewright.kind.Kind;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.read.format.Reading;

/** The converter for each kind of entry. */
final class Converters {
    private static final Map<String, Consumer<Conversion>> BY_KIND = Map.of(
            "spell", Spells::convert,
            "creature", Creatures::convert,
            "item", Items::convert,
            "class", Classes::convert,
            "subclass", Classes::convert,
            "species", Origins::species,
            "background", Origins::background,
            "feat", Origins::feat,
            "condition", Conversion::describe,
            "rule", Rules::convert);

    private Converters() {}

    /** Adds the entries of one file to its reading. */
    static void convert(List<Row> file, Library library) {
        Set<String> absentKinds = new HashSet<>();
        for (Row row : file) {
            Problems problems = row.reading().problems();
            String id = Library.kind(row);
            Optional<Kind> kind = row.reading().kinds().singular(id);
            if (library.rows().name(row).isEmpty()) {
                problems.warning(
                        row.position(),
                        "this row has no name; it is passed over",
                        "Give it a \"name\" among its fields.");
            } else if (kind.isPresent()) {
                convert(new Conversion(row, library), kind.get());
            } else if (absentKinds.add(id)) {
                problems.warning(
                        row.position(),
                        "the project has no kind called " + Problem.quote(id) + "; such rows are passed over",
                        "Set \"system: dnd5e\" in site/site.yaml.");
            }
        }
    }

    private static void convert(Conversion conversion, Kind kind) {
        Reading reading = conversion.row().reading();
        try {
            requireNonNull(BY_KIND.get(Library.kind(conversion.row()))).accept(conversion);
            reading.entry(kind, conversion.fields(), false);
        } catch (Rejection rejection) {
            reading.problems().add(rejection.problem());
        }
    }
}
