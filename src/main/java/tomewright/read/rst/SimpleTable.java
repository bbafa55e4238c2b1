package tomewright.read.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the cells of a table whose columns are marked by runs of {@code =}. The last column has no right edge. */
final class SimpleTable {
    private record Column(int start, int end) {}

    private final Canvas canvas;
    private final List<Column> columns;
    private final List<List<DrawnCell>> rows = new ArrayList<>();

    private SimpleTable(Canvas canvas) {
        this.canvas = canvas;
        this.columns = runs(0);
    }

    /** The rows of cells; empty if text stands between two columns, or a span does not line up with them. */
    static Optional<List<List<DrawnCell>>> read(Canvas canvas) {
        var table = new SimpleTable(canvas);
        return table.readRows() ? Optional.of(table.rows) : Optional.empty();
    }

    private boolean readRows() {
        int last = canvas.height() - 1;
        int headEnd = IntStream.range(1, last)
                .filter(row -> isRule(row) && canvas.at(row, 0) == '=')
                .findFirst()
                .orElse(0);
        int top = 1;
        for (int row = 1; row <= last; row++) {
            boolean rule = isRule(row);
            boolean beginsRow = !isBlank(row, 0, columns.get(0).end());
            if ((rule || beginsRow) && !addRow(top, row, rule ? runs(row) : columns, row <= headEnd)) {
                return false;
            }
            top = rule ? row + 1 : beginsRow ? row : top;
        }
        return last > 0 && isRule(last);
    }

    private boolean addRow(int top, int bottom, List<Column> spans, boolean header) {
        if (IntStream.range(top, bottom).allMatch(row -> canvas.width(row) == 0)) {
            return true;
        }
        List<Integer> starts = columns.stream().map(Column::start).toList();
        List<DrawnCell> cells = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Column span = spans.get(i);
            boolean last = i + 1 == spans.size();
            int next = last ? Integer.MAX_VALUE : spans.get(i + 1).start();
            int width = (last ? starts.size() : starts.indexOf(next)) - starts.indexOf(span.start());
            if (!starts.contains(span.start())
                    || width < 1
                    || (!last && !IntStream.range(top, bottom).allMatch(row -> isBlank(row, span.end(), next)))) {
                return false;
            }
            cells.add(new DrawnCell(canvas.cut(top, span.start(), bottom, next), header, width, 1));
        }
        return rows.add(cells);
    }

    private boolean isRule(int row) {
        char mark = canvas.at(row, 0);
        return (mark == '=' || mark == '-')
                && IntStream.range(0, canvas.width(row))
                        .allMatch(column -> canvas.at(row, column) == mark || canvas.at(row, column) == ' ')
                && canvas.width(row) > columns.get(columns.size() - 1).start() + (mark == '-' ? 1 : 0)
                && !(mark == '-' && isDashInEachCell(runs(row)));
    }

    /** A dash of up to three hyphens means "nothing", unless it fills its column as a rule does. */
    private boolean isDashInEachCell(List<Column> runs) {
        return runs.size() == columns.size()
                && !runs.equals(columns)
                && runs.stream().allMatch(run -> run.end() - run.start() <= 3);
    }

    private boolean isBlank(int row, int from, int to) {
        return IntStream.range(from, to).allMatch(column -> canvas.at(row, column) == ' ');
    }

    private List<Column> runs(int row) {
        List<Column> runs = new ArrayList<>();
        int start = 0;
        for (int column = 0; column <= canvas.width(row); column++) {
            if (canvas.at(row, column) == ' ') {
                if (column > start) {
                    runs.add(new Column(start, column));
                }
                start = column + 1;
            }
        }
        return runs;
    }
}
