package tomewright.preview;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Hints;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.model.Source;
import tomewright.project.Project;

/** What the editor's form needs to know of each kind. */
final class Forms {
    record Form(String id, String label, String address, List<Input> fields) {}

    record Input(
            String name,
            String label,
            String type,
            boolean required,
            String hint,
            String fallback,
            List<String> choices,
            List<Input> parts) {}

    private static final List<String> FIRST = List.of("name");
    private static final List<String> LEFT_OUT = List.of("kind", "slug");

    private Forms() {}

    static List<Form> of(Project project) {
        var wording = new Wording(project.strings());
        List<String> sources =
                project.settings().sources().stream().map(Source::id).toList();
        return project.kinds().all().stream()
                .map(kind -> new Form(
                        kind.id(),
                        wording.singular(kind),
                        kind.address(),
                        kind.fields().stream()
                                .filter(field -> !LEFT_OUT.contains(field.name()))
                                .sorted(Comparator.comparingInt(Forms::place))
                                .map(field -> input(
                                        field,
                                        wording.of(kind),
                                        field.name().equals("source") ? sources : Hints.suggestions(field)))
                                .toList()))
                .toList();
    }

    /** The name, what lists show, the text, the other fields that fit a line, and then the other prose. */
    private static int place(Field field) {
        if (FIRST.contains(field.name())) {
            return 0;
        }
        if (field.is(Field.Trait.REQUIRED) || field.is(Field.Trait.COLUMN)) {
            return 1;
        }
        return field.name().equals(Kind.TEXT) ? 2 : field.type().isLong() ? 4 : 3;
    }

    private static Input input(Field field, Wording wording, List<String> choices) {
        List<Input> parts = Stream.concat(field.parts().values().stream(), Hints.itemParts(field).stream())
                .map(part -> input(part, wording, Hints.suggestions(part)))
                .toList();
        FieldType type = field.is(Field.Trait.OR_TEXT) ? FieldType.TEXT : field.type();
        return new Input(
                field.name(),
                wording.label(field),
                type.id(),
                field.isNeeded() || FIRST.contains(field.name()),
                Hints.of(field),
                Hints.fallback(field).orElse(""),
                choices,
                parts);
    }
}
