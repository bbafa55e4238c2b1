package tomewright.site;

import java.util.List;
import java.util.stream.IntStream;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.site.view.ListingView;

/** The columns of a table of entries, after the name. */
final class Columns {
    private final List<Field> fields;
    private final List<ListingView.Column> headings;
    private final Wording wording;

    Columns(Kind kind, List<String> names, Wording wording) {
        this.wording = wording.of(kind);
        this.fields = names.stream().map(kind::field).toList();
        this.headings = fields.stream()
                .map(field -> new ListingView.Column(field.name(), this.wording.label(field)))
                .toList();
    }

    List<ListingView.Column> headings() {
        return headings;
    }

    List<ListingView.Cell> cells(Entry entry) {
        return IntStream.range(0, fields.size())
                .mapToObj(column -> cell(column, entry))
                .toList();
    }

    private ListingView.Cell cell(int column, Entry entry) {
        Field field = fields.get(column);
        String text = wording.cell(field, entry);
        return new ListingView.Cell(field.name(), headings.get(column).label(), text, isBare(field, text));
    }

    /** Whether a cell's text, such as "3" or "Yes", means nothing without its column's name. */
    static boolean isBare(Field field, String text) {
        return !text.isEmpty() && (field.type() == FieldType.FLAG || !Names.hasLetter(text));
    }
}
