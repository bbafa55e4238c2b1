package tomewright.export.maptool;

import java.util.List;

/** A list in an {@code input()} form. The form answers with the place of a label, and the macro takes the value there. */
record Menu(String field, String label, List<String> labels, List<String> values) {}
