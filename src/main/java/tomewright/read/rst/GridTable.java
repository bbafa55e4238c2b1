package tomewright.read.rst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a table drawn with {@code +-|}, by following the border of each from its top left corner. */
final class GridTable {
    private record Box(int top, int left, int bottom, int right) {}

    private record Corner(int row, int column) {}

    private final Canvas canvas;
    private final int width;

    private GridTable(Canvas canvas) {
        this.canvas = canvas;
        this.width = canvas.width(0);
    }

    /** The rows of cells; empty if the borders do not close. */
    static Optional<List<List<DrawnCell>>> read(Canvas canvas) {
        var table = new GridTable(canvas);
        boolean flush = IntStream.range(0, canvas.height()).allMatch(row -> canvas.width(row) == table.width);
        return flush && canvas.height() > 2 ? table.boxes().map(table::rows) : Optional.empty();
    }

    private Optional<List<Box>> boxes() {
        List<Box> boxes = new ArrayList<>();
        var covered = new int[width - 1];
        var corners = new PriorityQueue<>(Comparator.comparingInt(Corner::row).thenComparingInt(Corner::column));
        corners.add(new Corner(0, 0));
        while (!corners.isEmpty()) {
            Corner corner = corners.remove();
            boolean open = corner.column() < covered.length && covered[corner.column()] == corner.row();
            Box box = open ? trace(corner.row(), corner.column()) : null;
            if (box != null) {
                boxes.add(box);
                Arrays.fill(covered, box.left(), box.right(), box.bottom());
                corners.add(new Corner(box.top(), box.right()));
                corners.add(new Corner(box.bottom(), box.left()));
            }
        }
        long area = boxes.stream()
                .mapToLong(box -> (long) (box.bottom() - box.top()) * (box.right() - box.left()))
                .sum();
        return area == (long) covered.length * (canvas.height() - 1) ? Optional.of(boxes) : Optional.empty();
    }

    /** The smallest closed box with this corner. */
    private @Nullable Box trace(int top, int left) {
        for (int right = left + 1; right < width && isAcross(top, right); right++) {
            for (int bottom = top + 1;
                    canvas.at(top, right) == '+'
                            && bottom < canvas.height()
                            && isDown(bottom, right)
                            && isDown(bottom, left);
                    bottom++) {
                if (closes(bottom, left, right)) {
                    return new Box(top, left, bottom, right);
                }
            }
        }
        return null;
    }

    private boolean closes(int row, int left, int right) {
        return canvas.at(row, left) == '+'
                && canvas.at(row, right) == '+'
                && IntStream.range(left, right).allMatch(column -> isAcross(row, column));
    }

    private boolean isAcross(int row, int column) {
        return "-=+".indexOf(canvas.at(row, column)) >= 0;
    }

    private boolean isDown(int row, int column) {
        return "|+".indexOf(canvas.at(row, column)) >= 0;
    }

    private List<List<DrawnCell>> rows(List<Box> boxes) {
        int[] tops = boxes.stream()
                .flatMapToInt(box -> IntStream.of(box.top(), box.bottom()))
                .distinct()
                .sorted()
                .toArray();
        int[] lefts = boxes.stream()
                .flatMapToInt(box -> IntStream.of(box.left(), box.right()))
                .distinct()
                .sorted()
                .toArray();
        int headEnd = boxes.stream()
                .filter(box -> canvas.at(box.bottom(), box.left() + 1) == '=')
                .mapToInt(Box::bottom)
                .min()
                .orElse(0);
        List<List<DrawnCell>> rows = Stream.<List<DrawnCell>>generate(ArrayList::new)
                .limit(tops.length - 1)
                .toList();
        for (Box box : boxes) {
            int row = Arrays.binarySearch(tops, box.top());
            rows.get(row)
                    .add(new DrawnCell(
                            canvas.cut(box.top() + 1, box.left() + 1, box.bottom(), box.right()),
                            box.bottom() <= headEnd && headEnd < canvas.height() - 1,
                            Arrays.binarySearch(lefts, box.right()) - Arrays.binarySearch(lefts, box.left()),
                            Arrays.binarySearch(tops, box.bottom()) - row));
        }
        return rows;
    }
}
