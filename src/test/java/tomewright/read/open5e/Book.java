package tomewright.read.open5e;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tomewright.SmallProject;

/** Open5e rows for tests, written with backticks for quotation marks. Their document is {@code fen}. */
final class Book {
    private final List<String> rows = new ArrayList<>();

    Book row(String model, String key, String fields) {
        rows.add("{`model`: `api_v2.%s`, `pk`: `%s`, `fields`: {`document`: `fen`, %s}}".formatted(model, key, fields));
        return this;
    }

    String json() {
        return ("[" + String.join(",\n", rows) + "]").replace('`', '"');
    }

    SmallProject in(Path folder) {
        return new SmallProject(folder).file("content/rows.json", json());
    }
}
