package tomewright.read.rst;

import java.util.List;
import tomewright.problem.Excerpt;

/** A cell as a table's drawing gives it, its text not yet read. */
record DrawnCell(List<Excerpt> lines, boolean header, int columnSpan, int rowSpan) {}
