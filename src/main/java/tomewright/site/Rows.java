package tomewright.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.language.Wording;
import tomewright.model.Value;

/** Takes a map apart for reading: its plain parts share a row, and each map or prose within it gets a place of its own. */
final class Rows {
    record Row(String label, Field field, Value value) {
        boolean isLong() {
            return field.type().isLong();
        }
    }

    private final Wording wording;

    Rows(Wording wording) {
        this.wording = wording;
    }

    /** The rows of a map, or of each map in a list. */
    List<Row> of(Field field, Value value) {
        List<Value> maps = value instanceof Value.Items list ? list.items() : List.of(value);
        return maps.stream()
                .flatMap(map -> split(simplified(new Row(wording.label(field), field.single(), map))).stream())
                .toList();
    }

    private List<Row> split(Row whole) {
        if (!(whole.value() instanceof Value.Parts map)) {
            return List.of(whole);
        }
        Map<String, Value> plain = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        map.parts().forEach((key, value) -> {
            Field field = whole.field().part(key);
            String label = key.equals(Field.MAIN_PART) ? whole.label() : wording.label(field);
            Row part = simplified(new Row(label, field, value));
            if (part.isLong()) {
                rows.add(part);
            } else if (part.value() instanceof Value.Parts && field.type() == FieldType.MAP) {
                rows.addAll(split(new Row(whole.label() + " › " + label, part.field(), part.value())));
            } else {
                plain.put(key, part.value());
            }
        });
        if (!plain.isEmpty()) {
            rows.add(0, new Row(whole.label(), whole.field(), new Value.Parts(plain)));
        }
        return rows;
    }

    /** A main part that is alone stands for its map, and with a maximum it reads "7 / 10". */
    private Row simplified(Row row) {
        if (!(row.value() instanceof Value.Parts map)) {
            return row;
        }
        Map<String, Value> others = new LinkedHashMap<>(map.parts());
        Field field = row.field().part(Field.MAIN_PART);
        Value main = others.remove(Field.MAIN_PART);
        others.remove("min", row.field().part("min").fallback());
        Value max = others.remove("max");
        if (main == null || !others.isEmpty()) {
            return row;
        }
        return max == null
                ? new Row(row.label(), field, main)
                : new Row(
                        row.label(),
                        field,
                        new Value.Text(wording.text(field, main) + " / " + wording.text(field, max)));
    }
}
